// A split is the leg's time for the median runner, times the runner's own factor, times luck.
import { groupedBy } from "../../event/groupedBy";
import { turn, type Work } from "../../work/work";
import { median, scatterOf, steadyMean, weighedMean } from "./middles";
import type { Split } from "./splitsOf";

/** What the median runner takes for a leg, by its own splits alone. */
export interface Norm {
  readonly leg: number;
  readonly log: number;
  readonly runners: number;
  /** Of `log`. */
  readonly variance: number;
}

/** Factors and norms depend on one another, and settle within this many rounds. */
const rounds = 12;
/** While they do, an estimate counts as this many runners. It ties together courses that share no leg. */
const estimateWeight = 0.5;
/** A runner with fewer legs has no part in saying who is the median runner. */
const fewestLegs = 3;
/** One runner's leg against the norm, as a logarithm, where too few share a leg to show it. */
const usualScatter = 0.13;
const fewestToShowScatter = 5;
/** Timing is not truer than this, however well a few runners agree. */
const leastScatter = 0.04;
/** What being steady against mistakes costs, in variance. */
const steadiness = 1.3;
/** As a logarithm. A longer miss says no more of how even a runner is. */
const longestMiss = 0.3;
/** A runner is taken to be as even as the field on this many legs more than their own. */
const legsLikeTheField = 6;

/** By runner: the inverse of their variance, as one who runs evenly says more of a leg than one who does not. */
function weightsOf(missesByRunner: ReadonlyMap<number, readonly number[]>): Map<number, number> {
  const squaresOf = (misses: readonly number[]): number =>
    misses.reduce((sum, miss) => sum + Math.min(longestMiss, Math.abs(miss)) ** 2, 0);
  const all = [...missesByRunner.values()].flat();
  const usual = Math.max(leastScatter ** 2, squaresOf(all) / all.length);
  return new Map(
    [...missesByRunner].map(([runner, misses]) => [
      runner,
      (misses.length + legsLikeTheField) / (squaresOf(misses) + legsLikeTheField * usual),
    ]),
  );
}

/** `estimateOf` gives the logarithm of a leg's estimate, or NaN. */
export function* normsOf(splits: readonly Split[], estimateOf: (leg: number) => number): Work<Norm[]> {
  const [byLeg, byRunner] = [groupedBy(splits, ({ leg }) => leg), groupedBy(splits, ({ runner }) => runner)];
  const estimates = new Map([...byLeg.keys()].map((leg) => [leg, estimateOf(leg)]));
  const factors = new Map<number, number>();
  const logs = new Map(estimates);
  const withoutFactor = ({ runner, log }: Split): number => log - (factors.get(runner) ?? 0);
  for (let round = 0; round < rounds; round++) {
    for (const [runner, own] of byRunner) {
      const ratios = own.map(({ leg, log }) => log - (logs.get(leg) ?? NaN)).filter(Number.isFinite);
      factors.set(runner, ratios.length > 0 ? steadyMean(ratios) : 0);
    }
    for (const [leg, own] of byLeg) {
      const [found, estimate = NaN] = [steadyMean(own.map(withoutFactor)), estimates.get(leg)];
      const share = estimateWeight / (estimateWeight + own.length);
      logs.set(leg, Number.isNaN(estimate) ? found : found + share * (estimate - found));
    }
    yield turn + 400 * splits.length;
  }
  const telling = [...byRunner].filter(([, own]) => own.length >= fewestLegs);
  const middle = median(
    (telling.length > 0 ? telling : [...byRunner]).map(([runner]) => factors.get(runner) ?? 0),
  );
  const missOf = (split: Split): number => withoutFactor(split) - (logs.get(split.leg) ?? NaN);
  const weights = weightsOf(new Map([...byRunner].map(([runner, own]) => [runner, own.map(missOf)])));
  const weightOf = ({ runner }: Split): number => weights.get(runner) ?? 0;
  const found = [...byLeg].map(([leg, own]) => ({
    leg,
    own,
    log: weighedMean(own.map(withoutFactor), own.map(weightOf)),
  }));
  const misses = found
    .filter(({ own }) => own.length >= fewestToShowScatter)
    .flatMap(({ own, log }) => own.map((split) => withoutFactor(split) - log));
  const scatter = misses.length > 0 ? Math.max(leastScatter, scatterOf(misses)) : usualScatter;
  return found.map(({ leg, own, log }) => ({
    leg,
    log: log + middle,
    runners: own.length,
    variance: (steadiness * scatter ** 2) / own.length,
  }));
}
