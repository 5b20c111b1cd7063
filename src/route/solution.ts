import type { Seconds } from "../event/event";
import type { MeasuredLegs } from "../legs/legTable";

export interface Visit {
  readonly code: string;
  readonly arrive: Seconds;
  readonly depart: Seconds;
  /** What this visit earns: 0 at a control that is closed or already punched. */
  readonly points: number;
}

/** A route with its times and score. `visits` lists every place passed. */
export interface ScoredRoute {
  readonly score: number;
  readonly points: number;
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
  { score, points, penalty, finishTime, visits }: ScoredRoute,
  upperBound: number,
): Solution {
  const status = upperBound === score ? "optimal" : "best-found";
  return { status, score, points, penalty, finishTime, upperBound, visits };
}

/** A route with the legs that it was scored on, which say where it runs. */
export interface RouteOnLegs {
  readonly legs: MeasuredLegs;
  readonly route: ScoredRoute;
}
