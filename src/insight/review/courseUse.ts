// What the field made of the course: its controls, its legs, and how long those really took.
import type { TimeOEvent } from "../../event/event";
import { median, quantile } from "../../legs/learned/middles";
import { normsOf } from "../../legs/learned/norms";
import type { Split } from "../../legs/learned/splitsOf";
import type { LegTable } from "../../legs/legTable";
import type { Work } from "../../work/work";
import type { ControlVisits, EstimateCheck, LegRuns, RankedRunner } from "./review";

/** The median of fewer splits is too unsure to judge an estimate by. */
const fewestToJudge = 3;

/** How many of the lists hold each value. */
function tally<Value>(lists: readonly (readonly Value[])[]): Map<Value, number> {
  const counts = new Map<Value, number>();
  for (const list of lists)
    for (const value of new Set(list)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

export function controlVisits({ controls }: TimeOEvent, ranking: readonly RankedRunner[]): ControlVisits[] {
  const runs = ranking.flatMap(({ run }) => run ?? []);
  const visits = tally(runs.map((run) => run.visits.map(({ code }) => code)));
  const scored = tally(runs.map(({ punched }) => punched));
  return controls.map(({ code, compulsory }, index) => ({
    code,
    visits: visits.get(code) ?? 0,
    scored: scored.get(index + 1) ?? 0,
    ...(compulsory && { isCompulsory: true }),
  }));
}

function runnersByLeg(codes: readonly string[], ranking: readonly RankedRunner[]): Map<number, number> {
  const numbers = new Map(codes.map((code, place) => [code, place]));
  return tally(
    ranking.map(({ run }) => {
      const places = run?.visits.map(({ code }) => numbers.get(code) ?? 0) ?? [];
      return places
        .slice(1)
        .flatMap((to, before) => (to === places[before] ? [] : places[before] * codes.length + to));
    }),
  );
}

/** `table` has the event's times without any that were learned. */
export function* legUse(
  table: LegTable,
  ranking: readonly RankedRunner[],
  splits: readonly Split[],
  isFitted: boolean,
): Work<{ legRuns: LegRuns[]; estimates?: EstimateCheck }> {
  const { codes, seconds } = table;
  const estimateOf = (leg: number): number => (seconds[leg] < Infinity ? Math.log(seconds[leg]) : NaN);
  const norms = yield* normsOf(splits, estimateOf);
  const missesWith = (fewest: number): number[] =>
    norms
      .flatMap(({ leg, log, runners }) => (runners >= fewest ? log - estimateOf(leg) : []))
      .filter(Number.isFinite);
  const misses = missesWith(fewestToJudge);
  const shift = median(misses.length > 0 ? misses : missesWith(1)) || 0;
  const errors = misses.map((miss) => Math.abs(Math.exp(shift - miss) - 1));

  const logs = new Map(norms.map(({ leg, log }) => [leg, log]));
  const secondsOf = (log = NaN): number | undefined =>
    Number.isNaN(log) ? undefined : Math.round(Math.exp(log));
  const legRuns = [...runnersByLeg(codes, ranking)]
    .sort(([oneLeg, one], [otherLeg, other]) => other - one || oneLeg - otherLeg)
    .map(([leg, runners]) => ({
      from: codes[Math.floor(leg / codes.length)],
      to: codes[leg % codes.length],
      runners,
      seconds: secondsOf(logs.get(leg)),
      estimate: secondsOf(estimateOf(leg) + shift),
    }));
  if (errors.length === 0) return { legRuns };
  const [medianError, ninetiethError] = [median(errors), quantile(errors, 0.9)];
  return {
    legRuns,
    estimates: { legs: errors.length, scale: Math.exp(shift), medianError, ninetiethError, isFitted },
  };
}
