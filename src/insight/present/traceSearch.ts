import { directRoute, isFinishOutOfReach } from "../../rules/expandRoute";
import type { Race } from "../../rules/race";
import { anyLegalRoute, traceBacktracking, type TraceStep } from "../../solver/solver";
import { runToEnd } from "../../work/work";

export type { TraceStep } from "../../solver/solver";

/** More than anyone would step through. Within them a trace is made at once, and needs no worker. */
export const traceLimits = { controls: 12, steps: 3000 };

export type Trace = readonly TraceStep[] | "too-large" | "no-route";

/** The steps of the solver's backtracking, for an event that is small enough to step through. */
export function traceSearch(race: Race): Trace {
  if (isFinishOutOfReach(directRoute(race))) return "no-route";
  if (race.prizes.filter(Boolean).length > traceLimits.controls) return "too-large";
  if (!runToEnd(anyLegalRoute(race, {}, {}))) return "no-route";
  return traceBacktracking(race, traceLimits.steps) ?? "too-large";
}
