import type { Seconds } from "../../event/event";
import { formatClock, parseClock } from "../../event/times";
import type { Doubt } from "../import/contents";
import { assumed } from "../import/notes";
import { looseNumber } from "./cellNumbers";
import { bareNumber, colonParts, fromDays, notationInHeader, tidyTime, type TimeNotation } from "./cellTimes";
import { isBlank, type Reading } from "./worksheet";

type Answer = Doubt["answers"][number];
type Purpose = "windows" | "legs";

const hour = 3600;
const greatest = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, value), 0);
const asHours = ([hours, minutes]: number[]): Seconds => hours * hour + minutes * 60;
const inMinutes: Answer = { label: "Minutes and seconds", choices: { times: "minutes" } };
const inHours: Answer = { label: "Hours and minutes", choices: { times: "hours" } };

/** Seconds since midnight, if every one of these could be a time of day. */
function asClocks(times: readonly string[]): Seconds[] | undefined {
  try {
    return times.map((time) => parseClock(time.replace(/ ?\+ ?\d$/, "").replace(/^(\d\d?)(\d\d)$/, "$1:$2")));
  } catch {
    return undefined;
  }
}

/** Times of day lie around the mass start. Where there is none, they lie in waking hours and close together. */
function couldBeClocks(clocks: readonly Seconds[], { event }: Reading): boolean {
  const [first, last] = [Math.min(...clocks), Math.max(...clocks)];
  const { startClock, timeLimit = hour } = event?.rules ?? {};
  const start = startClock === undefined ? undefined : parseClock(startClock);
  if (start !== undefined && first >= start && last <= start + timeLimit + hour) return true;
  return first >= 6 * hour && last - first <= Math.max(4 * hour, 1.25 * timeLimit);
}

function clockAnswers(clocks: readonly Seconds[], startClock: string | undefined): Answer[] {
  const first = Math.min(...clocks);
  const halfHour = first - (first % (hour / 2));
  const likely = [halfHour, halfHour - hour / 2, halfHour - hour]
    .filter((start) => start >= 0)
    .map(formatClock);
  const starts = startClock !== undefined && parseClock(startClock) <= first ? [startClock] : likely;
  return starts.map((start) => ({
    label: `Times of day, with the start at ${start}`,
    choices: { times: "clock", startClock: start },
  }));
}

/** Every reading of times such as 10:30 that would make a sensible event. */
function colonAnswers(times: readonly string[], purpose: Purpose, reading: Reading): Answer[] {
  const { event, choices } = reading;
  const parts = times.map(colonParts).filter((found) => found !== undefined);
  const [short, long] = [2, 3].map((length) => parts.filter((found) => found.length === length));
  const hasMeridiem = times.some((time) => /\d ?[ap]m\b/i.test(time));
  // No leg takes two hours, and no window lies far past the limit, unless a spreadsheet made hours of minutes.
  const longest =
    purpose === "legs" ? 2 * hour : Math.min(24 * hour, 2 * (event?.rules.timeLimit ?? Infinity));
  const isStretched =
    long.every(([, , seconds]) => seconds === 0) &&
    greatest(long.map(asHours)) >= (reading.hasHourCells ? hour : Math.max(longest, 2 * hour));
  const couldBeMinutes = !hasMeridiem && (short.length > 0 || isStretched);
  const longestRace = Math.max(3 * hour - 1, 1.25 * (event?.rules.timeLimit ?? 0));
  const latest = greatest(short.map(asHours));
  const couldBeHours =
    short.length === 0 ||
    isStretched ||
    (latest > 0 && latest <= (purpose === "windows" ? longestRace : hour - 1));

  const clocks = purpose === "windows" ? asClocks(times) : undefined;
  const isClock = clocks && (hasMeridiem || couldBeClocks(clocks, reading));
  const startClock = choices.startClock ?? event?.rules.startClock;
  return [
    ...(couldBeMinutes ? [inMinutes] : []),
    ...(couldBeHours && !(hasMeridiem && clocks && couldBeClocks(clocks, reading)) ? [inHours] : []),
    ...(isClock ? clockAnswers(clocks, startClock) : []),
  ];
}

function settleColons(times: readonly string[], purpose: Purpose, reading: Reading): Partial<TimeNotation> {
  const answers = colonAnswers(times, purpose, reading);
  if (answers.length > 1) {
    const ways = [...new Set(answers.map(({ label }) => label.split(",")[0].toLowerCase()))];
    const question =
      ways.length > 1
        ? `Is ${times[0]} in ${ways.join(", or in ")}?`
        : `${times[0]} is a time of day. When is the start?`;
    const advice = ways.length > 1 ? ' A header can say so: "(mm:ss)", "(h:mm)" or "(time of day)".' : "";
    reading.doubts.push({ text: question + advice, answers });
  } else if (answers[0] === inMinutes) {
    const example = times.find((time) => colonParts(time)?.length === 2);
    reading.notes.push(assumed(`Times such as ${example} are minutes and seconds.`));
  }
  return answers.at(0)?.choices ?? {};
}

/** A bare number is minutes, as everywhere in Time-O, unless that would be out of all proportion. */
function settleUnit(times: readonly string[], purpose: Purpose, reading: Reading): void {
  const numbers = times.map((time) => looseNumber(time) ?? 0).sort((one, other) => one - other);
  const limit = reading.event?.rules.timeLimit;
  const [typical, largest] = [numbers[numbers.length >> 1], greatest(numbers)];
  const isOutsize =
    purpose === "legs" ? typical >= 45 || largest > 120 : largest > Math.max(180, (limit ?? 0) / 30);
  const clocks =
    purpose === "windows" && times.every((time) => /^\d\d?\.?\d\d$/.test(time)) ? asClocks(times) : undefined;
  const isClock = clocks && couldBeClocks(clocks, reading);
  if (!isOutsize && !isClock) {
    reading.notes.push(assumed(`Times such as ${times[0]} are minutes.`));
    return;
  }
  const startClock = reading.choices.startClock ?? reading.event?.rules.startClock;
  reading.doubts.push({
    text: `Is ${times.find((time) => looseNumber(time) === largest)} in seconds or in minutes${isClock ? ", or a time of day" : ""}? A header can say so: "(s)" or "(min)".`,
    answers: [
      { label: "Seconds", choices: { unit: "seconds" } },
      { label: "Minutes", choices: { unit: "minutes" } },
      ...(isClock ? clockAnswers(clocks, startClock) : []),
    ],
  });
}

/** No table has only times under a minute, given to a hundred-thousandth of it. */
function areFractionsOfDays(times: readonly string[]): boolean {
  return (
    times.every((time) => (bareNumber(time) ?? 0) < 1) && times.some((time) => /[.,]\d{5}|\de-/i.test(time))
  );
}

interface TimeColumn {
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

  let said = choices.times ?? hinted.times ?? (isSpelledOut ? "hours" : undefined);
  let startClock = choices.startClock ?? event?.rules.startClock;
  if (!said && withColons.length > 0) {
    const settled = settleColons(withColons, purpose, reading);
    [said, startClock] = [settled.times, settled.startClock ?? startClock];
  } else if (said === "clock" && startClock === undefined && times.length > 0) {
    const answers = clockAnswers(asClocks(times) ?? [12 * hour], undefined);
    reading.doubts.push({ text: "The windows are times of day. When is the start?", answers });
  }
  if (said !== "clock" && !choices.unit && !hinted.unit && bare.length > 0)
    settleUnit(bare, purpose, reading);

  const parts = withColons.map((time) => colonParts(time) ?? []);
  const leastAdded = choices.times || reading.hasHourCells ? 1 : 2;
  const hasAddedSeconds =
    parts.every(([, , seconds]) => seconds === 0) && parts.some(([hours]) => hours >= leastAdded);
  return hints.map((hint) => ({
    times: choices.times ?? hint.times ?? said ?? "minutes",
    unit: choices.unit ?? hint.unit ?? hinted.unit ?? "minutes",
    hasAddedSeconds,
    isInDays,
    startClock,
  }));
}
