import type { Seconds } from "../event/event";
import type { MeasuredLegs } from "../legs/legTable";

/** What happens at a visit: a punch that earns points, or why there is none. "pass" is a place with none to earn. */
export type VisitOutcome = "punch" | "too-early" | "too-late" | "again" | "pass";

export interface Visit {
  readonly code: string;
  readonly arrive: Seconds;
  readonly depart: Seconds;
  /** What this visit adds, bonuses apart: 0 at a control that is closed or already punched. */
  readonly points: number;
  /** The value of a punch that adds less than that: it betters an earlier one, or only the best of its group count. */
  readonly worth?: number;
  /** For the groups that this punch completes, or at the finish for being early. */
  readonly bonus?: number;
  readonly outcome: VisitOutcome;
  /** The points so far, with bonuses and any that were in hand at the origin. */
  readonly total: number;
}

/** A route with its times and score. `visits` lists every place passed. */
export interface ScoredRoute {
  readonly score: number;
  readonly points: number;
  /** The part of the points that is bonuses. */
  readonly bonus: number;
  readonly penalty: number;
  readonly finishTime: Seconds;
  readonly visits: readonly Visit[];
}

/** The best route found. It is "optimal" exactly when `upperBound`, a true bound, equals `score`. */
export interface Solution extends ScoredRoute {
  readonly status: "optimal" | "best-found";
  readonly upperBound: number;
}

export function solutionOf(
  { score, points, bonus, penalty, finishTime, visits }: ScoredRoute,
  upperBound: number,
): Solution {
  const status = upperBound === score ? "optimal" : "best-found";
  return { status, score, points, bonus, penalty, finishTime, upperBound, visits };
}

/** A route with the legs that it was scored on, which say where it runs. */
export interface RouteOnLegs {
  readonly legs: MeasuredLegs;
  readonly route: ScoredRoute;
}

export const isPunch = ({ outcome }: Visit): boolean => outcome === "punch";

/** The controls that earn points, in the order of the route. One that is punched twice stands where it is last. */
export function punchedCodes({ visits }: Pick<ScoredRoute, "visits">): string[] {
  const codes = visits.filter(isPunch).map(({ code }) => code);
  return codes.filter((code, index) => codes.lastIndexOf(code) === index);
}

type Ranked = Pick<ScoredRoute, "score" | "finishTime"> & { readonly fault?: string };

/**
 * Sorts the better route first: legal before not legal, then the higher score, then the earlier finish.
 * A route that is not legal has no score to speak of.
 */
export function compareRoutes(one: Ranked, other: Ranked): number {
  if (!one.fault !== !other.fault) return one.fault ? 1 : -1;
  return (one.fault ? 0 : other.score - one.score) || one.finishTime - other.finishTime;
}

export const isBetter = (route: Ranked, other: Ranked): boolean => compareRoutes(route, other) < 0;

/** The better route and the tighter bound of two answers for the same race. */
export function combineSolutions(known: Solution, found: Solution): Solution {
  return solutionOf(isBetter(found, known) ? found : known, Math.min(known.upperBound, found.upperBound));
}
