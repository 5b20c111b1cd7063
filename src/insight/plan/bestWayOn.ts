import type { Race } from "../../rules/race";
import { raceFrom } from "../../rules/raceFrom";
import { replay, type Replay } from "../../rules/replay";
import { mostPoints } from "../../rules/Tally";
import { searchBest, type Outcome, type SolverOptions } from "../../solver/solver";
import type { Work } from "../../work/work";
import { slowerBy } from "./personalRace";
import type { PlanQuestion } from "./plan";
import { runPlan } from "./runPlan";

export interface WayOnQuestion extends PlanQuestion {
  /** Per cent slower at which the route must still hold. */
  readonly margin: number;
  /** Orders of places that may be good, to start from. */
  readonly firstRoutes?: readonly (readonly number[])[];
}

export interface Suggestion {
  readonly stops: readonly number[];
  /** At my pace. */
  readonly route: Replay;
  /** The score at the pace of the safety margin, which is what the search makes highest. */
  readonly heldScore: number;
  /** No route holds a higher score. */
  readonly upperBound: number;
}

/** The race as it stands on leaving the last of these stops. */
function raceAfter(race: Race, stops: readonly number[]): Race {
  const { path, visitOf } = runPlan(race, stops);
  const last = visitOf.findLast((visit) => visit !== undefined);
  if (last === undefined) return race;
  const { finishTime, punched } = replay(race, path.slice(0, last + 1));
  return raceFrom(race, path[last].place, finishTime, punched);
}

/**
 * The best route that begins with the question's stops: with none, my best route. Null where it is proven that
 * no legal route takes every must-take control. A margin is met by solving at the slower pace: a faster runner
 * can punch the same controls in the same order, and finishes no later.
 */
export function* bestWayOn(
  question: WayOnQuestion,
  options: SolverOptions,
  onProgress?: (suggestion: Suggestion) => void,
): Work<Suggestion | null> {
  const { race, margin, firstRoutes } = question;
  const slower = slowerBy(race, margin);
  const rest = raceAfter(slower, question.stops);
  const mustTake = question.mustTake.filter((place) => rest.prizes[place]);

  function suggestionOf({ route, bound }: Outcome): Suggestion | null {
    if (!route) return null;
    const onward = route.punched.filter((place) => rest.prizes[place]?.points || mustTake.includes(place));
    const stops = [...question.stops, ...onward];
    const heldScore = runPlan(slower, stops).route.score;
    return {
      stops,
      route: runPlan(race, stops).route,
      heldScore,
      upperBound: Math.min(bound, mostPoints(rest)),
    };
  }

  const outcome = yield* searchBest(rest, { mustTake, firstRoutes }, options, (progress) => {
    const suggestion = suggestionOf(progress);
    if (suggestion) onProgress?.(suggestion);
  });
  return suggestionOf(outcome);
}
