import type { Seconds, TimeOEvent } from "../../event/event";
import { findControl, placesOf } from "../../event/places";
import { scoringOf } from "../../rules/race";
import { punchedCodes } from "../../rules/solution";
import { basisOf, legErrors, type Basis, type LegErrors } from "./legErrors";
import { quantile, safeShare, shareInTime, trialRuns, type Visits } from "./trialRuns";

/** Four in five runners of the route's pace finish inside it. */
export interface LikelyFinish {
  readonly from: Seconds;
  readonly to: Seconds;
}

/** What a runner can expect of a route. Something is at risk if a runner within the likely range misses it. */
export interface Outlook {
  readonly likelyFinish: LikelyFinish;
  readonly basis: Basis;
  /** Codes, in the order of the route. */
  readonly windowsAtRisk: readonly string[];
  /** Those of them that are compulsory, where any are. */
  readonly compulsoryAtRisk?: readonly string[];
  readonly isLimitAtRisk: boolean;
  readonly isCutoffAtRisk: boolean;
  /** Four runs in five miss no window and finish in time. */
  readonly hasTimeToSpare: boolean;
}

/** The share of runners on each side of the likely range. */
const tail = 0.1;

/** Undefined where every leg of the route is typed, or it has none. */
export function outlookOf(
  event: TimeOEvent,
  route: Visits,
  errors: LegErrors = legErrors,
): Outlook | undefined {
  const codes = placesOf(event).map(({ code }) => code);
  const basisAt = (from: number, to: number): Basis | undefined => basisOf(event, codes[from], codes[to]);
  const trials = trialRuns({ scoring: scoringOf(event), codes, basisAt, errors }, route);
  if (!trials) return undefined;
  const { basis, runs } = trials;
  const finishes = runs.map(({ finishTime }) => finishTime);
  const [from, to] = [quantile(finishes, tail), quantile(finishes, 1 - tail)];
  const misses = new Map<string, number>();
  for (const { missed } of runs) for (const code of missed) misses.set(code, (misses.get(code) ?? 0) + 1);
  const windowsAtRisk = punchedCodes(route).filter((code) => (misses.get(code) ?? 0) > tail * runs.length);
  const compulsoryAtRisk = windowsAtRisk.filter((code) => findControl(event, code)?.compulsory);
  return {
    likelyFinish: { from, to },
    basis,
    windowsAtRisk,
    ...(compulsoryAtRisk.length > 0 && { compulsoryAtRisk }),
    isLimitAtRisk: to > event.rules.timeLimit,
    isCutoffAtRisk: to > (event.rules.cutoff ?? Infinity),
    hasTimeToSpare: shareInTime(runs, event.rules) >= safeShare,
  };
}
