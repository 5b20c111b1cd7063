import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { codesOf } from "../../event/places";
import type { RunnerResult } from "../../event/results";
import { distance } from "../../geo/distance";
import { commaList } from "../import/notes";

/** Of the punches that the event knows, or else of the event's controls that were punched. */
const leastShare = 0.5;
/** With fewer legs, times and lengths can disagree by chance. */
const leastLegs = 10;
/** Of the logarithm of the lengths: where all legs are much alike, times cannot follow them. */
const leastSpread = 0.3;
/** Between the lengths and the times of legs. Real events have 0.7 or more, and another event's results about 0. */
const correlations = { usual: 0.7, doubted: 0.4, refused: 0.3 };
/** A refusal must lie this many standard errors below the usual, as one runner's mistakes can hide the pattern. */
const sureErrors = { alone: 4, withUnknownCodes: 2 };
/** Of the punches. Fewer at unknown codes are strays. */
const strayShare = 0.1;

export const punchedCodes = (runners: readonly RunnerResult[]): string[] =>
  runners.flatMap(({ punches = [] }) => codesOf(punches));

export function unknownCodes(runners: readonly RunnerResult[], event: TimeOEvent): string[] {
  const known = new Set(codesOf(event.controls));
  const unknown = [...new Set(punchedCodes(runners))].filter((code) => !known.has(code));
  return unknown.sort(new Intl.Collator("en", { numeric: true }).compare);
}

/** The logarithms of the length and the median time of each leg between two controls that somebody ran. */
function legsRun(runners: readonly RunnerResult[], event: TimeOEvent): [number, number][] {
  const positions = new Map(event.controls.map(({ code, position }) => [code, position]));
  const legs = new Map<string, { metres: number; times: number[] }>();
  for (const { punches = [] } of runners) {
    punches.slice(1).forEach((to, index) => {
      const from = punches[index];
      const [here, there] = [positions.get(from.code), positions.get(to.code)];
      const seconds = (to.time ?? NaN) - (from.time ?? NaN);
      // A typed time says that the leg is not what its length suggests.
      if (!here || !there || !(seconds > 0) || event.legs.get(from.code)?.has(to.code)) return;
      const key = `${from.code}\n${to.code}`;
      if (!legs.get(key)?.times.push(seconds))
        legs.set(key, { metres: distance(here, there), times: [seconds] });
    });
  }
  return [...legs.values()]
    .filter(({ metres }) => metres > 0)
    .map(({ metres, times }) => [Math.log(metres), Math.log(times.sort((a, b) => a - b)[times.length >> 1])]);
}

/** Undefined where the legs cannot tell. */
function correlationOf(legs: readonly [number, number][]): number | undefined {
  const mean = (of: (leg: [number, number]) => number): number =>
    legs.reduce((sum, leg) => sum + of(leg), 0) / legs.length;
  const [length, time] = [mean(([x]) => x), mean(([, y]) => y)];
  const spreads = [mean(([x]) => (x - length) ** 2), mean(([, y]) => (y - time) ** 2)].map(Math.sqrt);
  if (legs.length < leastLegs || spreads[0] < leastSpread || spreads[1] < 1e-6) return undefined;
  return mean(([x, y]) => (x - length) * (y - time)) / (spreads[0] * spreads[1]);
}

/** Refuses the results of another event, and returns any doubt. A club uses the same codes at every event. */
export function checkFit(runners: readonly RunnerResult[], event: TimeOEvent): string[] {
  const known = new Set(codesOf(event.controls));
  const punched = punchedCodes(runners);
  const matched = punched.filter((code) => known.has(code));
  const coversEvent = matched.length > 0 && new Set(matched).size > leastShare * known.size;
  const other = "These seem to be the results of another event";
  if (matched.length < leastShare * punched.length && !coversEvent) {
    throw new InputError(
      `${other}: ${matched.length} of ${punched.length} punches are at this event's controls. It has no ${commaList(unknownCodes(runners, event))}.`,
    );
  }
  const legs = legsRun(runners, event);
  const correlation = correlationOf(legs) ?? 1;
  const errors = (Math.atanh(correlations.usual) - Math.atanh(correlation)) * Math.sqrt(legs.length - 3);
  const hasUnknown = punched.length - matched.length > strayShare * punched.length;
  if (
    correlation < correlations.refused &&
    errors > (hasUnknown ? sureErrors.withUnknownCodes : sureErrors.alone)
  ) {
    throw new InputError(
      `${other}: the codes match, but the times have nothing to do with the lengths of the legs.`,
    );
  }
  return correlation < correlations.doubted
    ? ["The times have little to do with the lengths of the legs. Are these the results of this event?"]
    : [];
}
