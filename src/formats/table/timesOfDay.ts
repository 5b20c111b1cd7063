import type { Seconds } from "../../event/event";
import { InputError } from "../../event/InputError";
import { parseClock, timeStyleOf } from "../../event/times";

const hour = 3600;
const day = 24 * hour;

/** What places a time of day in the race. */
export interface RaceDay {
  readonly startClock: string;
  readonly timeLimit?: Seconds;
  /** 1:30 follows 12:30, with no "pm" to say so. */
  readonly isTwelveHour?: boolean;
}

/** When a control opens and when it closes, as written. A missing end is empty. */
export type WindowCells = readonly string[];

export const hasMeridiem = (time: string): boolean => /\d ?[ap]m\b/i.test(time);

const withColon = (time: string): string => time.replace(/^(\d\d?)(\d\d)$/, "$1:$2");

/** Seconds since midnight, if this could be a time of day. */
export function clockOf(time: string): Seconds | undefined {
  const plain = withColon(time.replace(/ ?\+ ?\d$/, "")).replace(/^24:00(:00)?$/, "0:00");
  try {
    return /^\d\d?[:.]\d\d/.test(plain) ? parseClock(plain) : undefined;
  } catch {
    return undefined;
  }
}

/** Windows may reach a little past the limit. Where that is not known, few races last over half a day. */
export function horizonOf({ timeLimit, isTwelveHour }: Omit<RaceDay, "startClock">): Seconds {
  if (timeLimit === undefined) return (isTwelveHour ? 8 : 12) * hour;
  return timeLimit + Math.max(hour, timeLimit / 4);
}

/**
 * The first moment of the race at which the clock shows this time. A closing time comes after `opens`, which is
 * 0 where the control has no opening time, and is not given for the opening time itself.
 */
export function momentOf(time: string, raceDay: RaceDay, opens?: Seconds): Seconds {
  const clock = clockOf(time);
  const { parse } = timeStyleOf(raceDay.startClock, true);
  if (clock === undefined || time.includes("+")) return parse(withColon(time));
  const [round, horizon] = [raceDay.isTwelveHour ? day / 2 : day, horizonOf(raceDay)];
  const moment = (clock - parseClock(raceDay.startClock) + day) % round;
  if (moment > horizon && round - moment <= 2 * hour) {
    if (opens === undefined) return 0;
    throw new InputError(
      `${time} is before the start at ${raceDay.startClock}. For the day after, type ${time} +1.`,
    );
  }
  return opens !== undefined && moment <= opens && moment + round <= horizon ? moment + round : moment;
}

function fits(windows: readonly WindowCells[], raceDay: RaceDay): boolean {
  try {
    const moments = windows.map(([opening, closing]) => {
      const opens = opening ? momentOf(opening, raceDay) : 0;
      return [opens, closing ? momentOf(closing, raceDay, opens) : opens];
    });
    return moments.every(([opens, closes]) => opens <= closes && closes <= horizonOf(raceDay));
  } catch {
    return false;
  }
}

const timesIn = (windows: readonly WindowCells[]): string[] => windows.flat().filter(Boolean);

function couldBeTwelveHour(windows: readonly WindowCells[]): boolean {
  const isOnDial = (clock = 0): boolean => clock >= hour && clock < 13 * hour;
  return timesIn(windows).every((time) => !hasMeridiem(time) && isOnDial(clockOf(time)));
}

/** The clock, of 24 hours or else of 12, by which all these windows lie within the race. */
export function fittingDay(windows: readonly WindowCells[], raceDay: RaceDay): RaceDay | undefined {
  const days = [raceDay, ...(couldBeTwelveHour(windows) ? [{ ...raceDay, isTwelveHour: true }] : [])];
  return days.find((candidate) => fits(windows, candidate));
}

/** Some window closes before it opens, unless it runs past noon or midnight. */
export function turnsOver(windows: readonly WindowCells[]): boolean {
  return windows.some(([opens, closes]) => (clockOf(opens) ?? 0) > (clockOf(closes) ?? Infinity));
}

/** The first of these times and how far the others follow it, as they lie closest on a clock of this round. */
function arcOf(clocks: readonly Seconds[], round: Seconds): { first: Seconds; span: Seconds } {
  const sorted = clocks.toSorted((one, other) => one - other);
  const arcs = sorted.map((first, index) => ({
    first,
    span: (sorted[(index || sorted.length) - 1] - first + round) % round,
  }));
  return arcs.reduce((best, arc) => (arc.span > 0 && arc.span < best.span ? arc : best));
}

/** With no start to go by, times of day lie in waking hours or through a night, and within `widest`. */
export function firstTimeOfDay(windows: readonly WindowCells[], widest: Seconds): Seconds | undefined {
  const clocks = timesIn(windows).map((time) => clockOf(time) ?? 0);
  const [first, last] = [Math.min(...clocks), Math.max(...clocks)];
  const night = arcOf(clocks, day);
  // A control that opens at 0:00 opens at the start.
  const isNight =
    night.first !== first && night.first >= 17 * hour && !windows.some(([opens]) => clockOf(opens) === 0);
  if (isNight && night.span <= (turnsOver(windows) ? 2 * widest : widest)) return night.first;
  if (first >= 6 * hour && last - first <= widest) return first;
  const noon = arcOf(clocks, day / 2);
  const passesNoon = turnsOver(windows) && couldBeTwelveHour(windows) && noon.first >= 8 * hour;
  return passesNoon && noon.span <= 1.5 * widest ? noon.first : undefined;
}
