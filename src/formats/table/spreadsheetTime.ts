import type { Seconds } from "../../event/event";

/** Always with hours, as 0:04:00, because a spreadsheet takes 4:00 for four hours. */
export function spreadsheetTime(seconds: Seconds): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
