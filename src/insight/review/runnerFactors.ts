import { groupedBy } from "../../event/groupedBy";
import { steadyMean } from "../../legs/learned/middles";
import type { Split } from "../../legs/learned/splitsOf";
import type { Race } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import { turn, type Work } from "../../work/work";
import { evenRun, ownRace } from "./ownRace";
import { nearestPace, quickerPace } from "./paceGrid";
import type { RankedRunner } from "./review";

/** One split alone may be a mistake or a rest. */
const fewestSplits = 2;
/** A run that needs more than this has legs that the table gets wrong, and says little of a pace. */
const mostQuickening = 0.85;

/** Nobody is taken to be too slow for what they did. So the best route at their pace is no worse than their own. */
function quickEnough(race: Race, run: RecordedRun, usual: number): number {
  const own = ownRace(race, run);
  for (let [factor, last] = [usual, Infinity]; factor < last && factor >= mostQuickening * usual;) {
    const { score, fault } = evenRun(own, run, factor);
    if (!fault && score >= run.score) return factor;
    [factor, last] = [quickerPace(factor), factor];
  }
  return usual;
}

/** By runner: how many times as long as the race's legs they take, mistakes aside. */
export function* runnerFactors(
  race: Race,
  ranking: readonly RankedRunner[],
  splits: readonly Split[],
): Work<(number | undefined)[]> {
  const byRunner = groupedBy(splits, ({ runner }) => runner);
  const factors = ranking.map((): number | undefined => undefined);
  for (const { runner, run } of ranking) {
    const ratios = (byRunner.get(runner) ?? [])
      .map(({ leg, log }) => log - Math.log(race.legs.seconds[leg]))
      .filter(Number.isFinite);
    if (!run || ratios.length < fewestSplits) continue;
    const usual = nearestPace(Math.exp(steadyMean(ratios)));
    factors[runner] = run.fault ? usual : quickEnough(race, run, usual);
    yield turn / 10;
  }
  return factors;
}
