import { clubEvent } from "../../support/cases";
import { milliseconds } from "../report/figures";
import { startTable } from "../report/startTable";
import { raceOfJson } from "../trial/Trials";

const lengths = { "12h": 12 * 60, "7days": 7 * 24 * 60 };
const shapes = [
  [500, "12h", 1],
  [500, "12h", 0.5],
  [500, "12h", 0],
  [60, "7days", 0.5],
  [500, "7days", 0.5],
];

/** No time is a round one, so that a solver gains nothing by counting in minutes. */
function inOddSeconds(event) {
  const shrunk = (control, index) => ({
    ...control,
    opens: control.opens + 2 * (index % 29) + 1,
    closes: control.closes - 7,
  });
  return {
    ...event,
    rules: { ...event.rules, timeLimit: event.rules.timeLimit - 1 },
    controls: event.controls.map((control, index) => (control.closes ? shrunk(control, index) : control)),
  };
}

/** Whole milliseconds from 1 to `last` seconds, closest together where the phases are shortest. */
function stoppingMoments(count, last) {
  return Array.from(
    { length: count },
    (_, index) => Math.ceil((1000 * last) ** (index / (count - 1))) / 1000,
  );
}

/** The largest and longest events: how soon a route comes, what memory it takes, how promptly a search ends. */
export async function measureLimits(trials, { filter, quick, seconds, seeds: [seed] }) {
  const moments = stoppingMoments(quick ? 5 : 16, seconds / 4);
  const printRow = startTable(
    [
      "Limits. The first route that earns points, then the last. MB is the peak of the whole process, and",
      "at rest its size before the solver is loaded. The last three are the longest delays in ms: of stop and",
      `of \`seconds\`, at ${moments.length} moments up to ${moments.at(-1)} s, and of a timer that ticks beside the whole search.`,
    ].join("\n"),
    [
      "event",
      "first ms",
      "score",
      "bound",
      "last score",
      "bound",
      "MB",
      "at rest",
      "stop",
      "seconds",
      "timer",
    ],
  );
  const rows = [];
  for (const [controls, length, windowShare] of shapes) {
    const name = `limit-${controls}-${length}-w${100 * windowShare}-s${seed}`;
    if (!filter.test(name)) continue;
    const event = {
      ...inOddSeconds(clubEvent({ controls, minutes: lengths[length], windowShare, seed })),
      name,
    };
    const race = raceOfJson(event);
    const whole = await trials.run("watched", { race, seconds }, seconds);
    const { stops, failure = whole.failure } = await trials.run("stops", { race, moments }, 2 * seconds);
    if (failure) {
      trials.fault(name, failure);
      continue;
    }
    const { first, solution } = whole;
    const longestDelay = (by, least) =>
      Math.max(least, ...stops.filter((stop) => stop.by === by).map((stop) => stop.delay));
    printRow([
      name,
      ...[milliseconds(first?.seconds), first?.solution.score, first?.solution.upperBound],
      ...[
        solution.score,
        solution.upperBound,
        whole.peakMegabytes.toFixed(0),
        whole.restingMegabytes.toFixed(0),
      ],
      ...[
        longestDelay("signal", 0),
        longestDelay("seconds", Math.max(0, whole.seconds - seconds)),
        whole.longestSilence,
      ].map(milliseconds),
    ]);
    const stopped = stops.map((stop) => [`ended by ${stop.by} at ${stop.moment} s`, stop.solution]);
    trials.check(event, { first: first?.solution, last: solution, ...Object.fromEntries(stopped) });
    rows.push({ name, whole, stops });
  }
  return rows;
}
