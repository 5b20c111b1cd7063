import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { isBetter } from "../../rules/solution";
import { earlyBonusAt, isNeeded, mostPoints } from "../../rules/Tally";
import { searchBest, type Outcome, type SolverOptions } from "../../solver/solver";
import type { Work } from "../../work/work";
import { slowerBy } from "./personalRace";
import type { PlanQuestion } from "./plan";
import { racesAfter } from "./racesAfter";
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

/** The stops of a route through what is left of the race, after those that led there. */
function stopsAlong({ stops, mustTake }: WayOnQuestion, rest: Race, { punched }: Replay): number[] {
  const onward = punched.filter(
    (place) => rest.prizes[place]?.points || isNeeded(rest, place) || mustTake.includes(place),
  );
  // To stay at the last stop for a richer window is no further stop.
  return [...stops, ...onward.filter((place, index) => index > 0 || place !== stops.at(-1))];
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
  const { races, areAll } = racesAfter(slower, question.stops);
  const mostIn = (rest: Race): number => mostPoints(rest) + earlyBonusAt(rest.rules, rest.origin.time);
  const bounds = races.map(mostIn);
  let best: Omit<Suggestion, "upperBound"> | undefined;

  function soFar(): Suggestion | null {
    return best
      ? { ...best, upperBound: areAll ? Math.max(best.heldScore, ...bounds) : mostIn(slower) }
      : null;
  }

  for (const [index, rest] of races.entries()) {
    const earlier = best && runPlan(slower, best.stops).route;
    const note = ({ route, bound }: Outcome): void => {
      bounds[index] = Math.min(bounds[index], bound);
      const stops = route && stopsAlong(question, rest, route);
      const held = stops && runPlan(slower, stops).route;
      if (held && !held.fault && (!earlier || isBetter(held, earlier)))
        best = { stops, route: runPlan(race, stops).route, heldScore: held.score };
      const suggestion = soFar();
      if (suggestion) onProgress?.(suggestion);
    };
    const mustTake = question.mustTake.filter((place) => rest.prizes[place] && !rest.origin.held?.has(place));
    note(yield* searchBest(rest, { mustTake, firstRoutes, atLeast: earlier?.score }, options, note));
  }
  return soFar();
}
