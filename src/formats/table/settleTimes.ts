import type { Seconds } from "../../event/event";
import type { Doubt, FileChoices } from "../import/contents";
import { assumed } from "../import/notes";
import { looseNumber } from "./cellNumbers";
import { bareNumber, colonParts, fromDays, notationInHeader, tidyTime, type TimeNotation } from "./cellTimes";
import { clockAnswers, startsBefore } from "./clockAnswers";
import {
  clockOf,
  firstTimeOfDay,
  fittingDay,
  hasMeridiem,
  horizonOf,
  turnsOver,
  type RaceDay,
  type WindowCells,
} from "./timesOfDay";
import { isBlank, type Reading } from "./worksheet";

type Answer = Doubt["answers"][number];
type Purpose = "windows" | "legs";

const hour = 3600;
const greatest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0);
const asHours = ([hours, minutes]: number[]): Seconds => hours * hour + minutes * 60;
const inMinutes: Answer = { label: "Minutes and seconds", choices: { times: "minutes" } };
const unitAnswers: readonly Answer[] = [
  { label: "Seconds", choices: { unit: "seconds" } },
  { label: "Minutes", choices: { unit: "minutes" } },
];
const inHours: Answer = { label: "Hours and minutes", choices: { times: "hours" } };

const median = (values: readonly number[]): number =>
  values.toSorted((one, other) => one - other)[values.length >> 1] ?? 0;

/** The times of a table that are written in one way, and what else is known of them. */
interface Times {
  readonly times: readonly string[];
  readonly purpose: Purpose;
  /** Empty for legs. */
  readonly windows: readonly WindowCells[];
  /** The header says h:mm, which a time of day is too. */
  readonly saysHours?: boolean;
}

/** Every reading of times such as 10:30 that would make a sensible event. */
function colonAnswers({ times, purpose, windows, saysHours }: Times, reading: Reading): readonly Answer[] {
  const { timeLimit, choices } = reading;
  const parts = times.map(colonParts).filter((found) => found !== undefined);
  const [short, long] = [2, 3].map((length) => parts.filter((found) => found.length === length));

  // Few legs take an hour, and no window lies far past the limit, unless a spreadsheet made hours of minutes.
  const longest = purpose === "legs" ? 2 * hour : Math.min(24 * hour, 2 * (timeLimit ?? Infinity));
  const isStretched =
    long.every(([, , seconds]) => seconds === 0) &&
    (greatest(long.map(asHours)) >= (reading.hasHourCells ? hour : Math.max(longest, 2 * hour)) ||
      (purpose === "legs" && short.length === 0 && median(long.map(asHours)) >= hour));
  const isOnDial = times.some(hasMeridiem);
  const couldBeMinutes = !isOnDial && !saysHours && (short.length > 0 || isStretched);

  const longestRace = Math.max(3 * hour - 1, 1.25 * (timeLimit ?? 0));
  const latest = greatest(short.map(asHours));
  const fitAsHours = latest > 0 && latest <= (purpose === "windows" ? longestRace : hour - 1);
  const couldBeHours = saysHours || short.length === 0 || isStretched || fitAsHours;

  const clock = clockAnswers(windows, short.length > 0 && !saysHours, reading);
  const isClock = clock.answers.length > 0;
  const isSurelyClock =
    isOnDial || turnsOver(windows) || (clock.fitsStart && choices.startClock !== undefined);
  if (isClock && isSurelyClock) return clock.answers;
  // An American spreadsheet shows ten minutes as 12:10:00 AM.
  const clocks = times.flatMap((time) => clockOf(time) ?? []);
  if (isOnDial && purpose === "windows" && clocks.length === times.length)
    return [inHours, ...startsBefore(Math.min(...clocks))];
  const isPastLimit = parts.every((time) => asHours(time) > horizonOf({ timeLimit }));
  return [
    ...(couldBeMinutes ? [inMinutes] : []),
    ...(couldBeHours && !(clock.fitsStart && isPastLimit) ? [inHours] : []),
    ...clock.answers,
  ];
}

function settleColons(written: Times, reading: Reading): FileChoices {
  const { times } = written;
  const answers = colonAnswers(written, reading);
  if (answers.length > 1) {
    const ways = [...new Set(answers.map(({ label }) => label.split(",")[0].toLowerCase()))];
    const question =
      ways.length > 1
        ? `Is ${times[0]} in ${ways.join(", or in ")}?`
        : `${times[0]} is a time of day. When is the start?`;
    const advice =
      ways.length > 1 ? ' A header can say so: "(mm:ss)", "(h:mm from start)" or "(time of day)".' : "";
    reading.doubts.push({ text: question + advice, answers });
  } else if (answers[0] === inMinutes) {
    const example = times.find((time) => colonParts(time)?.length === 2);
    reading.notes.push(assumed(`Times such as ${example} are minutes and seconds.`));
  }
  return answers.at(0)?.choices ?? {};
}

/** A bare number is minutes, as everywhere in Time-O, unless that would be out of all proportion. */
function settleUnit({ times, purpose, windows }: Times, reading: Reading): FileChoices {
  const numbers = times.map((time) => looseNumber(time) ?? 0);
  const largest = greatest(numbers);
  const isOutsize =
    purpose === "legs"
      ? median(numbers) >= 45 || largest > 120
      : largest > Math.max(180, (reading.timeLimit ?? 0) / 30);
  const { answers: clocks, fitsStart } = clockAnswers(windows, !isOutsize, reading);
  if (fitsStart && reading.choices.startClock !== undefined) return clocks[0].choices;
  if (!isOutsize && clocks.length === 0) {
    reading.notes.push(assumed(`Times such as ${times[0]} are minutes.`));
    return {};
  }
  reading.doubts.push({
    text: `Is ${times[numbers.indexOf(largest)]} in seconds or in minutes${clocks.length > 0 ? ", or a time of day" : ""}? A header can say so: "(s)" or "(min)".`,
    answers: [...unitAnswers, ...clocks],
  });
  return {};
}

/** Undefined while the start is not known, which is then asked for. */
function raceDayOf(
  windows: readonly WindowCells[],
  startClock: string | undefined,
  reading: Reading,
): RaceDay | undefined {
  const [example] = windows.flat().filter(Boolean);
  if (startClock === undefined) {
    const answers = startsBefore(firstTimeOfDay(windows, 24 * hour) ?? clockOf(example ?? "") ?? 12 * hour);
    if (example) reading.doubts.push({ text: "The windows are times of day. When is the start?", answers });
    return undefined;
  }
  const raceDay: RaceDay = { startClock, timeLimit: reading.timeLimit };
  const fitting = fittingDay(windows, raceDay) ?? fittingDay(windows, { startClock }) ?? raceDay;
  const clock = fitting.isTwelveHour ? " on a 12-hour clock" : "";
  if (example && reading.doubts.length === 0) {
    reading.notes.push(
      assumed(`Times such as ${example} are times of day${clock}, with the start at ${startClock}.`),
    );
  }
  return fitting;
}

/** No table has only times under a minute, given to a hundred-thousandth of it. */
function areFractionsOfDays(times: readonly string[]): boolean {
  return (
    times.every((time) => (bareNumber(time) ?? 0) < 1) && times.some((time) => /[.,]\d{5}|\de-/i.test(time))
  );
}

export interface TimeColumn {
  readonly header?: string;
  readonly cells: readonly string[];
}

/**
 * How each column is to be read: by the user's choice, by its header, or in the only way that makes sense.
 * Anything else becomes a doubt. A header speaks for the other columns too, unless they have their own say.
 */
export function settleTimes(
  columns: readonly TimeColumn[],
  purpose: Purpose,
  reading: Reading,
): TimeNotation[] {
  const { choices, event } = reading;
  const written = [...new Set(columns.flatMap(({ cells }) => cells))]
    .filter((cell) => !isBlank(cell))
    .map(tidyTime);
  const hints = columns.map(({ header }) => notationInHeader(header));
  const hinted = Object.assign({}, ...hints) as Partial<TimeNotation>;
  const isInDays = !choices.unit && !hinted.unit && areFractionsOfDays(written);
  if (isInDays)
    reading.notes.push(assumed(`Times such as ${written[0]} are a spreadsheet's fractions of a day.`));
  const times = isInDays ? written.map(fromDays) : written;
  const withColons = times.filter((time) => /^\d+:\d\d/.test(time));
  const bare = times.filter((time) => bareNumber(time));
  // A leg is never a time of day, so its h:mm:ss needs no "from start".
  const isSpelledOut = purpose === "legs" && /h:mm?:ss/i.test(columns[0].header ?? "");

  const said = choices.times ?? hinted.times ?? (isSpelledOut ? "hours" : undefined);
  const tidied = (cell: string): string => (isBlank(cell) ? "" : isInDays ? fromDays(cell) : tidyTime(cell));
  const windows =
    purpose === "legs"
      ? []
      : columns[0].cells.map((_, row) => columns.map(({ cells }) => tidied(cells[row])));
  const isFromStart = columns.some(({ header }) => /(from|after|since) start|elapsed/i.test(header ?? ""));
  const saysHours = purpose === "windows" && !choices.times && said === "hours" && !isFromStart;

  let settled: FileChoices = {};
  if ((!said || saysHours) && withColons.length > 0)
    settled = settleColons({ times: withColons, purpose, windows, saysHours }, reading);
  if ((settled.times ?? said) !== "clock" && !choices.unit && !hinted.unit && bare.length > 0) {
    const areAllBare = bare.length === times.length;
    settled = {
      ...settled,
      ...settleUnit({ times: bare, purpose, windows: areAllBare ? windows : [] }, reading),
    };
  }
  const startClock = settled.startClock ?? choices.startClock ?? event?.rules.startClock;
  const isClock =
    (settled.times ?? said) === "clock" || hints.some((hint) => !choices.times && hint.times === "clock");
  const raceDay = isClock ? raceDayOf(windows, startClock, reading) : undefined;

  const parts = withColons.map((time) => colonParts(time) ?? []);
  const leastAdded = choices.times || reading.hasHourCells || purpose === "legs" ? 1 : 2;
  const hasAddedSeconds =
    parts.every(([, , seconds]) => seconds === 0) && parts.some(([hours]) => hours >= leastAdded);
  return hints.map((hint) => ({
    times: choices.times ?? settled.times ?? hint.times ?? said ?? "minutes",
    unit: choices.unit ?? hint.unit ?? hinted.unit ?? "minutes",
    hasAddedSeconds,
    isInDays,
    raceDay,
  }));
}
