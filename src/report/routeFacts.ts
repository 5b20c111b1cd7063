import type { Seconds } from "../event/event";
import { punchedCodes, type ScoredRoute, type Visit } from "../rules/solution";

export function scoredOnlyBy(route: ScoredRoute, other: ScoredRoute): string[] {
  const shared = new Set(punchedCodes(other));
  return punchedCodes(route).filter((code) => !shared.has(code));
}

const waitAt = (visit: Visit): Seconds => visit.depart - visit.arrive;

/** The visits at which the runner waits, the longest wait first. */
export function waitsOf({ visits }: ScoredRoute): Visit[] {
  return visits.filter((visit) => waitAt(visit) > 0).sort((one, other) => waitAt(other) - waitAt(one));
}

export function totalWait({ visits }: ScoredRoute): Seconds {
  return visits.reduce((sum, visit) => sum + waitAt(visit), 0);
}
