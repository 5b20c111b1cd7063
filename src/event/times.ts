import type { Rules, Seconds } from "./event";
import { InputError } from "./InputError";
import { limits } from "./limits";

export const secondsPerDay = 24 * 3600;
const decimal = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const bareNumber = new RegExp(`^${decimal}$`);
const withColons = /^(?:(\d+):)?(\d+):(\d\d)$/;
const unit = (names: string): string => String.raw`(?:${decimal}\s*(?:${names})\s*)?`;
const withUnits = new RegExp(
  `^${unit("d|days?")}${unit("h|hrs?|hours?")}${unit("m|mins?|minutes?")}${unit("s|secs?|seconds?")}$`,
);

const toNumber = (text: string | undefined): number => Number((text ?? "0").replace(",", "."));
const twoDigits = (value: number): string => String(value).padStart(2, "0");

function readSeconds(text: string): number {
  if (bareNumber.test(text)) return toNumber(text) * 60;
  const colons = withColons.exec(text);
  if (colons) {
    const [hours, minutes, seconds] = colons.slice(1).map(toNumber);
    if (seconds > 59) throw new InputError(`"${text}" has more than 59 seconds.`);
    if (colons[1] !== undefined && minutes > 59) throw new InputError(`"${text}" has more than 59 minutes.`);
    return hours * 3600 + minutes * 60 + seconds;
  }
  const units = text === "" ? null : withUnits.exec(text);
  if (!units) throw new InputError(`"${text}" is not a time. Try 12, 12:30, 1:02:30, 90s or 1h 5m.`);
  const [days, hours, minutes, seconds] = units.slice(1).map(toNumber);
  return days * secondsPerDay + hours * 3600 + minutes * 60 + seconds;
}

/** Reads 12, 12:30, 1:02:30, 12.5, 12,5, 90s or 1h 5m. A bare number is minutes. */
export function parseDuration(text: string): Seconds {
  const seconds = Math.round(readSeconds(text.trim().toLowerCase()));
  if (seconds > limits.seconds) throw new InputError("A time can be at most 7 days.");
  return seconds;
}

/** Minutes and seconds as on a result list, 60:42, and hours too from 100 minutes on, 1:40:00. */
export function formatDuration(duration: Seconds): string {
  if (duration < 0) return `−${formatDuration(-duration)}`;
  const minutes = Math.floor(duration / 60);
  const seconds = twoDigits(duration % 60);
  if (minutes < 100) return `${minutes}:${seconds}`;
  return `${Math.floor(minutes / 60)}:${twoDigits(minutes % 60)}:${seconds}`;
}

/** Reads 18:30, 18.30, 18:30:15 or 6:30 pm as seconds since midnight. */
export function parseClock(text: string): Seconds {
  const parts = /^(\d\d?)[:.](\d\d)(?:[:.](\d\d))?\s*(am|pm)?$/i.exec(text.trim());
  const [hours, minutes, seconds] = parts ? parts.slice(1, 4).map(toNumber) : [];
  const half = parts?.[4]?.toLowerCase();
  if (!parts || hours > (half ? 12 : 23) || minutes > 59 || seconds > 59) {
    throw new InputError(`"${text.trim()}" is not a time of day. Try 18:30 or 18:30:15.`);
  }
  const hoursSinceMidnight = half ? (hours % 12) + (half === "pm" ? 12 : 0) : hours;
  return hoursSinceMidnight * 3600 + minutes * 60 + seconds;
}

/** Seconds since midnight as 18:30, or as 18:30:15 where the seconds matter. */
export function formatClock(sinceMidnight: Seconds): string {
  const clock = `${twoDigits(Math.floor(sinceMidnight / 3600))}:${twoDigits(Math.floor(sinceMidnight / 60) % 60)}`;
  return sinceMidnight % 60 === 0 ? clock : `${clock}:${twoDigits(sinceMidnight % 60)}`;
}

/** How moments of the race, such as arrivals and window ends, are shown and typed. */
export interface TimeStyle {
  readonly isClock: boolean;
  readonly format: (moment: Seconds) => string;
  readonly parse: (text: string) => Seconds;
}

const elapsedStyle: TimeStyle = { isClock: false, format: formatDuration, parse: parseDuration };

/** Times of day. A moment on a later date carries the days, as in "02:15 +1". */
function clockStyle(start: Seconds): TimeStyle {
  const format = (moment: Seconds): string => {
    const days = Math.floor((start + moment) / secondsPerDay);
    return formatClock((start + moment) % secondsPerDay) + (days > 0 ? ` +${days}` : "");
  };
  const parse = (text: string): Seconds => {
    const [, clock, days] = /^(.*?)(?:\+\s*(\d))?$/s.exec(text.trim()) ?? [];
    // "12" and "1h 5m" cannot be times of day, so they still count from the start.
    if (!/:|^\d\d?\.\d\d(\.\d\d)?\s*([ap]m)?\s*$/i.test(clock)) return parseDuration(text);
    const moment = parseClock(clock) + toNumber(days) * secondsPerDay - start;
    if (moment < 0) {
      const advice = `For the day after, type ${clock.trim()} +1.`;
      throw new InputError(`${clock.trim()} is before the start at ${formatClock(start)}. ${advice}`);
    }
    if (moment > limits.seconds) throw new InputError("A time can be at most 7 days.");
    return moment;
  };
  return { isClock: true, format, parse };
}

/** Times of day where they are wanted and the event has a mass start, else time since the start. */
export function timeStyleOf(startClock: Rules["startClock"], wantsClock: boolean): TimeStyle {
  return wantsClock && startClock !== undefined ? clockStyle(parseClock(startClock)) : elapsedStyle;
}
