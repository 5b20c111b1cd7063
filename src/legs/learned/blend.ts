// Weighs a leg's own splits, those of its way back and its estimate, each by how sure it is. All are logarithms.
import { groupedBy } from "../../event/groupedBy";
import { scatterOf } from "./middles";
import type { Norm } from "./norms";

/** By place: what is added to the estimate of every leg that leaves it, and of every leg that arrives there. */
interface PlaceEffects {
  readonly leaving: readonly number[];
  readonly arriving: readonly number[];
}

export interface Blend extends PlaceEffects {
  /** Added to the estimate of a leg that nobody ran. */
  readonly caution: number;
  /** NaN for a leg that nobody ran in either direction, and that has no estimate. */
  readonly logOf: (leg: number) => number;
}

interface Miss extends Norm {
  /** From the estimate. */
  readonly miss: number;
}

/** A place, such as one on a hilltop, is expected to slow its legs by this much: both ways, and in one direction. */
const effectSpreads = { both: 0.05, one: 0.035 };
const effectRounds = 20;
/** Of estimates around the truth: what is taken without enough legs to show it, and the least. */
const spreads = { usual: 0.17, least: 0.06 };
const fewestToShowSpread = 10;
/** The correlation of the misses of a leg and of its way back. */
const likenessOfReverse = 0.6;
/**
 * Times a leg's variance. A search picks the legs whose times are too short, and the more so the less sure they
 * are. This makes an unrun leg of the usual spread 9% longer, which is what seldom run legs are known to take.
 */
const cautionPerVariance = 3;
const mostCaution = 0.2;
/** One or two splits may be mistakes or rests. */
const fewestToOutvote = 3;
/** In standard deviations. Beyond this, so few splits are believed the less the further out they lie. */
const widestBelieved = 2;

function spreadOf(misses: readonly Miss[]): number {
  const sure = misses.filter(({ runners }) => runners >= fewestToOutvote);
  return sure.length < fewestToShowSpread
    ? spreads.usual
    : Math.max(spreads.least, scatterOf(sure.map(({ miss }) => miss)));
}

function believed(leg: Miss, spread: number): Miss {
  const excess = leg.miss ** 2 / (widestBelieved ** 2 * (spread ** 2 + leg.variance));
  if (leg.runners >= fewestToOutvote || excess <= 1) return leg;
  return { ...leg, variance: excess * (spread ** 2 + leg.variance) - spread ** 2 };
}

function effectsOf(misses: readonly Miss[], count: number, spread: number): PlaceEffects {
  const [both, out, into] = Array.from({ length: 3 }, () => Array<number>(count).fill(0));
  const legs = misses
    .map((each) => believed(each, spread))
    .map(({ leg, miss, variance }) => ({
      from: Math.floor(leg / count),
      to: leg % count,
      left: miss,
      weight: 1 / (spread ** 2 + variance),
    }));
  const [byFrom, byTo] = [groupedBy(legs, ({ from }) => from), groupedBy(legs, ({ to }) => to)];
  function settle(effects: number[], place: number, own: typeof legs, effectSpread: number): void {
    const pull = own.reduce((sum, { left, weight }) => sum + weight * (left + effects[place]), 0);
    const step = pull / own.reduce((sum, { weight }) => sum + weight, effectSpread ** -2) - effects[place];
    effects[place] += step;
    for (const leg of own) leg.left -= step;
  }
  for (let round = 0; round < effectRounds; round++) {
    for (let place = 0; place < count; place++) {
      const [leaving = [], arriving = []] = [byFrom.get(place), byTo.get(place)];
      settle(both, place, [...leaving, ...arriving], effectSpreads.both);
      settle(out, place, leaving, effectSpreads.one);
      settle(into, place, arriving, effectSpreads.one);
    }
  }
  const withBoth = (effects: readonly number[]): number[] =>
    effects.map((effect, place) => effect + both[place]);
  return { leaving: withBoth(out), arriving: withBoth(into) };
}

export const reverseOf = (leg: number, count: number): number =>
  (leg % count) * count + Math.floor(leg / count);

/** `estimateOf` gives NaN for a leg that has none. `count` is that of the places. */
export function blendOf(norms: readonly Norm[], estimateOf: (leg: number) => number, count: number): Blend {
  const missesFrom = (expected: (leg: number) => number): Miss[] =>
    norms
      .map((norm) => ({ ...norm, miss: norm.log - expected(norm.leg) }))
      .filter(({ miss }) => !Number.isNaN(miss));
  const plain = missesFrom(estimateOf);
  // That of the plain estimates, as the effects would flatter the legs that they were fitted to.
  const spread = spreadOf(plain);
  const effects = effectsOf(plain, count, spread);
  const expected = (leg: number): number =>
    estimateOf(leg) + effects.leaving[Math.floor(leg / count)] + effects.arriving[leg % count];
  const misses = new Map(missesFrom(expected).map((each) => [each.leg, believed(each, spread)]));
  const own = new Map(norms.map(({ leg, log }) => [leg, log]));
  const cautionAt = (variance: number): number => Math.min(mostCaution, cautionPerVariance * variance);

  function logOf(leg: number): number {
    const estimate = expected(leg);
    if (Number.isNaN(estimate)) return own.get(leg) ?? own.get(reverseOf(leg, count)) ?? NaN;
    const [there, back] = [misses.get(leg), misses.get(reverseOf(leg, count))];
    let [miss, variance] = [0, spread ** 2];
    if (back) {
      const share = (likenessOfReverse * variance) / (variance + back.variance);
      [miss, variance] = [share * back.miss, variance * (1 - likenessOfReverse * share)];
    }
    if (there) {
      const share = variance / (variance + there.variance);
      [miss, variance] = [miss + share * (there.miss - miss), variance * (1 - share)];
    }
    return estimate + miss + cautionAt(variance);
  }
  return { ...effects, caution: cautionAt(spread ** 2), logOf };
}
