import type { Seconds } from "../../event/event";
import { formatClock, parseClock } from "../../event/times";
import type { Doubt } from "../import/contents";
import { clockOf, firstTimeOfDay, fittingDay, horizonOf, type WindowCells } from "./timesOfDay";
import type { Reading } from "./worksheet";

const hour = 3600;

/** The ways in which some windows could be times of day. */
export interface ClockAnswers {
  readonly answers: Doubt["answers"];
  /** They lie within the race that begins at the mass start. */
  readonly fitsStart: boolean;
}

const answerFor = (startClock: string): Doubt["answers"][number] => ({
  label: `Times of day, with the start at ${startClock}`,
  choices: { times: "clock", startClock },
});

/** The starts to offer for times of day that begin at `first`. */
export function startsBefore(first: Seconds, startClock?: string): Doubt["answers"] {
  if (startClock !== undefined && parseClock(startClock) <= first) return [answerFor(startClock)];
  const halfHour = first - (first % (hour / 2));
  const starts = [halfHour, halfHour - hour / 2, halfHour - hour].filter((start) => start >= 0);
  return starts.map(formatClock).map(answerFor);
}

/** `couldBeMinutes` keeps the question away from 10:00 to 20:00, the commonest window of all. */
export function clockAnswers(
  windows: readonly WindowCells[],
  couldBeMinutes: boolean,
  reading: Reading,
): ClockAnswers {
  const { choices, event, timeLimit } = reading;
  const times = windows.flat().filter(Boolean);
  const clocks = times.flatMap((time) => clockOf(time) ?? []);
  if (clocks.length === 0 || clocks.length < times.length) return { answers: [], fitsStart: false };

  const startClock = choices.startClock ?? event?.rules.startClock;
  if (startClock !== undefined) {
    const fitsStart = fittingDay(windows, { startClock, timeLimit }) !== undefined;
    // Whoever names the start has times of day, even if the limit is not set yet.
    const isNamed = choices.startClock !== undefined && fittingDay(windows, { startClock }) !== undefined;
    if (fitsStart || isNamed) return { answers: [answerFor(startClock)], fitsStart };
  }
  const fitAsHours = Math.max(...clocks) <= horizonOf({ timeLimit: timeLimit ?? hour });
  const raceLength = (fitAsHours ? event?.rules.timeLimit : timeLimit) ?? 0;
  const widest = couldBeMinutes || fitAsHours ? Math.max(4 * hour, 1.25 * raceLength) : 24 * hour;
  const first = firstTimeOfDay(windows, widest);
  return { answers: first === undefined ? [] : startsBefore(first, startClock), fitsStart: false };
}
