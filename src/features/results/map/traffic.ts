import type { LegRuns } from "../../../insight/review/review";

/** The way between two places. `from` and `to` are the direction that most took. */
export interface Traffic {
  readonly from: string;
  readonly to: string;
  /** In both directions. */
  readonly runners: number;
}

/** The busiest first. `legRuns` has the most run first. */
export function trafficOf(legRuns: readonly LegRuns[]): Traffic[] {
  const byEnds = new Map<string, Traffic>();
  for (const { from, to, runners } of legRuns) {
    const ends = JSON.stringify([from, to].sort());
    const known = byEnds.get(ends) ?? { from, to, runners: 0 };
    byEnds.set(ends, { ...known, runners: known.runners + runners });
  }
  return [...byEnds.values()].sort((one, other) => other.runners - one.runners);
}
