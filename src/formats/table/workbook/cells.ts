import { secondsPerDay } from "../../../event/times";
import { spreadsheetTime } from "../cellTimes";

/** How a number is shown. "hours" is h:mm, which a spreadsheet chooses by itself when 10:30 is typed. */
export type NumberStyle = "number" | "time" | "hours" | "date";

export interface Cell {
  readonly text: string;
  readonly style?: NumberStyle;
}

/** What the cells of an Excel workbook refer to by number. */
export interface Shared {
  readonly styles: readonly NumberStyle[];
  readonly texts: readonly string[];
}

/** The first day after Excel's year 1900. No duration is this long. */
const firstDate = 367;
const dayZero = Date.UTC(1899, 11, 30);
/** Those from 27 to 36 and from 50 are East Asian. */
const builtInFormats = new Map<number, string>([
  ...[14, 15, 16, 17, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58].map((id) => [id, "d-mmm"] as const),
  ...[18, 20, 22, 32].map((id) => [id, "h:mm"] as const),
  ...[19, 21, 33, 45, 46, 47].map((id) => [id, "h:mm:ss"] as const),
]);

/** The style of one of Excel's number formats, which the workbook defines or which is built in. */
export function styleOf(formatId: number, ownFormats: ReadonlyMap<number, string>): NumberStyle {
  const format = ownFormats.get(formatId) ?? builtInFormats.get(formatId) ?? "";
  const letters = format.slice(0, 200).replace(/"[^"]*"|\\.|\[(?![hms]+\])[^\]]*\]|general/gi, "");
  if (/s/i.test(letters)) return "time";
  if (/h/i.test(letters)) return "hours";
  return /[dy]/i.test(letters) ? "date" : /\[m/i.test(letters) ? "time" : "number";
}

function numberText(value: number, style: NumberStyle): string {
  if (style === "number" || value < 0) return String(Number(value.toPrecision(15)));
  if (style === "date") return "a date";
  const seconds = Math.round(value * secondsPerDay);
  if (value < firstDate) return spreadsheetTime(seconds);
  // A time with a date is a time of day, and am or pm says so.
  const clock = seconds % secondsPerDay;
  const sinceOne = (clock + 11 * 3600) % (12 * 3600);
  return `${spreadsheetTime(sinceOne + 3600)} ${clock < 12 * 3600 ? "am" : "pm"}`;
}

/** Times and dates count in days. */
export function numberCell(value: number, style: NumberStyle = "number"): Cell {
  return Number.isFinite(value) ? { text: numberText(value, style), style } : { text: "a damaged number" };
}

/** 2024-05-01T10:30:00 as a spreadsheet's count of days, by the clock as written. */
export function daysOfDate(date: string): number {
  const [day, clock = "00:00"] = date.replace(/(Z|[+-]\d\d:\d\d)$/, "").split("T");
  return (Date.parse(`${day}T${clock}Z`) - dayZero) / 1000 / secondsPerDay;
}

export const truthCell = (isTrue: boolean): Cell => ({ text: isTrue ? "TRUE" : "FALSE" });

/** A formula gives the result that was saved with it, and this where there is none. */
export const uncalculatedCell: Cell = { text: "an uncalculated formula" };
