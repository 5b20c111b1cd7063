import type { Seconds } from "../../event/event";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { parseClock, parseDuration, secondsPerDay } from "../../event/times";
import type { FileChoices } from "../import/contents";
import { looseNumber } from "./cellNumbers";
import { clockOf, hasMeridiem, momentOf, type RaceDay } from "./timesOfDay";

const longestTime = 40;

/** How the times of one column are written. */
export interface TimeNotation {
  readonly times: NonNullable<FileChoices["times"]>;
  readonly unit: "seconds" | "minutes" | "hours";
  /** Whether 10:30:00 is a spreadsheet's rendering of a typed 10:30. */
  readonly hasAddedSeconds?: boolean;
  /** Whether a bare number is a time cell that has lost its format: a fraction of a day. */
  readonly isInDays?: boolean;
  /** For times of day. */
  readonly raceDay?: RaceDay;
}

/** Without the date and the zero tenths that spreadsheets add to a time. */
export function tidyTime(cell: string): string {
  if (cell.length > longestTime) return cell;
  return cell
    .replace(/^(1899-12-3[01]|1900-01-00)[ T]/, "")
    .replace(/(?<=:\d\d)[.,]0+$/, "")
    .replace(/\s+/g, " ")
    .replace(/^(?:kl|klo)\.? ?(?=\d)|(?<=\d) ?uhr$/i, "")
    .replace(/^(12 ?)?(noon|midday)$/i, "12:00 pm")
    .replace(/^midnight$/i, "12:00 am")
    .replace(/^(\d\d?)h(\d\d)$/, "$1:$2:00")
    .replace(
      /^(\d\d?)((?:[:.]\d\d)*) ?([ap])\.?m\.?$/i,
      (_, hours: string, rest: string, half: string) => `${hours}${rest || ":00"} ${half}m`,
    );
}

/** A number without a unit. */
export function bareNumber(time: string): number | undefined {
  return /^[\d.,\s]+(e[-+]?\d+)?$/i.test(time) ? looseNumber(time) : undefined;
}

/** 0.00625 as 0:09:00. Any other time stays as it is. */
export function fromDays(time: string): string {
  const days = bareNumber(time);
  return days === undefined ? time : spreadsheetTime(Math.round(days * 24 * 3600));
}

/** The parts of 10:30 or 1:10:30, or undefined for any other time. */
export function colonParts(time: string): number[] | undefined {
  return /^\d+:\d\d(:\d\d)?$/.test(time) ? time.split(":").map(Number) : undefined;
}

/** The two ends of "10:00-20:00", "10 to 20" or "–20:00". */
export function windowEnds(cell: string): [string, string] | undefined {
  const ends = cell.split(/[-–—]|\.\.|\bto\b/i).map((end) => end.trim());
  if (ends.length !== 2) return undefined;
  // In "11-1pm" the one "pm" speaks for both ends.
  const closes = hasMeridiem(tidyTime(ends[1])) ? clockOf(tidyTime(ends[1])) : undefined;
  if (closes === undefined || !/^(0?[1-9]|1[0-2])([:.]\d\d)?$/.test(ends[0])) return [ends[0], ends[1]];
  const [morning, afternoon] = ["am", "pm"].map((half) => `${ends[0]} ${half}`);
  const lengthFrom = (opens: string): number =>
    (closes - (clockOf(tidyTime(opens)) ?? 0) + secondsPerDay) % secondsPerDay;
  return [lengthFrom(morning) < lengthFrom(afternoon) ? morning : afternoon, ends[1]];
}

/** What a header such as "Opens (min)" or "Time, h:mm" says about its column. */
export function notationInHeader(header = ""): Partial<TimeNotation> {
  const text = header.toLowerCase().replaceAll("_", " ");
  if (/clock|time of day|uhrzeit|\bam ?\/ ?pm|\b24 ?h/.test(text)) return { times: "clock" };
  if (/h:mm?:ss/.test(text)) return /start|elapsed/.test(text) ? { times: "hours" } : {};
  if (/m:ss/.test(text)) return { times: "minutes" };
  if (/\b(s|secs?|seconds?|sek)\b/.test(text)) return { times: "minutes", unit: "seconds" };
  if (/\b(m|mins?|minutes?)\b/.test(text)) return { times: "minutes", unit: "minutes" };
  if (/\bh:mm/.test(text)) return { times: "hours" };
  return /\b(h|hrs?|hours?)\b(?!:)/.test(text) ? { times: "hours", unit: "hours" } : {};
}

/** Seconds from the start, or the length of a leg. With a closing time comes the moment at which the control opens. */
export function readTime(cell: string, notation: TimeNotation, opens?: Seconds): Seconds {
  const { times, unit, hasAddedSeconds, raceDay } = notation;
  const time = notation.isInDays ? fromDays(cell) : tidyTime(cell);
  if (time.length > longestTime) throw new InputError(`${describeValue(time)} is not a time.`);
  if (times === "clock" && raceDay) return momentOf(time, raceDay, opens);
  // An American spreadsheet shows ten minutes as 12:10:00 AM.
  if (/\d ?[ap]m$/i.test(time) && times === "hours") return parseClock(time);
  const parts = colonParts(time);
  if (parts?.length === 2 && times === "hours") return parseDuration(`${time}:00`);
  if (parts?.[2] === 0 && times === "minutes" && (hasAddedSeconds || parts[0] >= 24)) {
    return parseDuration(time.slice(0, -3));
  }
  const number = bareNumber(time);
  if (number === undefined) return parseDuration(time);
  // Nobody times a leg to a thousandth of a second, so 1,200 seconds are twenty minutes.
  const isGrouped = unit === "seconds" && /^[1-9]\d{0,2}[.,]\d{3}$/.test(time);
  return parseDuration(`${(isGrouped ? number * 1000 : number).toFixed(6)} ${unit}`);
}

/** Always with hours, as 0:04:00, because a spreadsheet takes 4:00 for four hours. */
export function spreadsheetTime(seconds: Seconds): string {
  const twoDigits = (value: number): string => String(Math.floor(value) % 60).padStart(2, "0");
  return `${Math.floor(seconds / 3600)}:${twoDigits(seconds / 60)}:${twoDigits(seconds)}`;
}
