import { expandRoute } from "../rules/expandRoute";
import { fastestWays, type FastestWays } from "../rules/fastestWays";
import { penaltyAt } from "../rules/penalty";
import type { Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import { watched, type Work } from "../work/work";
import { Reorder } from "./firstRoutes/Reorder";
import { WorkingRoute } from "./firstRoutes/WorkingRoute";
import { Incumbent } from "./Incumbent";
import { orderOf, problemOf, racePlacesOf, type Order, type Problem } from "./problem";
import { searchProblem, type SolverOptions } from "./searchProblem";
import { coldStart, WarmStart } from "./WarmStart";

/** Which routes count, and what is known already. Places are numbered as in the race. */
export interface Question {
  /** Only routes that punch all of these count. */
  readonly mustTake?: readonly number[];
  /** Only routes that score this much count. The higher it is, the quicker the search. */
  readonly atLeast?: number;
  /** A bound that is already proven. A route that reaches it ends the search. */
  readonly atMost?: number;
  /** Orders of places to start from. They need not be legal. Of equal routes the first is kept. */
  readonly firstRoutes?: readonly (readonly number[])[];
  readonly warmStart?: WarmStart;
  /** Those of a race with the same legs and finish, to save working them out again. */
  readonly ways?: FastestWays;
}

export interface Outcome {
  /** The best route so far of those that count. */
  readonly route: Replay | undefined;
  /** No route that counts scores more. -Infinity when it is proven that none counts. */
  readonly bound: number;
}

/** Reorders a route until no simple change brings it home sooner. */
export function* tidy(problem: Problem, order: Order): Work<Order> {
  const [route, reorder] = [new WorkingRoute(problem), new Reorder(problem)];
  route.follow(order);
  for (let changed = true; changed; route.effort = 0) {
    const waiting = route.finishTime - problem.opens[problem.start] - route.runningLeft[0];
    changed = reorder.improve(route, waiting);
    yield route.effort;
  }
  return route.order;
}

/** Finds the best route that counts and proves it, telling `onProgress` of each better route and bound. */
export function* searchRace(
  race: Race,
  question: Question,
  options: SolverOptions,
  onProgress?: (outcome: Outcome) => void,
): Work<Outcome> {
  const { mustTake = [], atLeast = -Infinity, atMost = Infinity, firstRoutes = [], warmStart } = question;
  const ways = question.ways ?? (yield* fastestWays(race));
  const problem = problemOf(race, ways, mustTake);
  const places = problem.racePlace.slice(0, problem.controls);
  const hasWayHome =
    problem.opens[problem.finish] <= problem.closes[problem.finish] &&
    problem.opens[problem.finish] < Infinity;
  if (!hasWayHome || mustTake.some((place) => !places.includes(place)))
    return { route: undefined, bound: -Infinity };

  // The problem counts a bonus for each control that must be taken, and not the points in hand.
  const offset = problem.bonus * new Set(mustTake).size - race.origin.points;
  const worstScore = race.origin.points - penaltyAt(race.rules, problem.closes[problem.finish]);
  const incumbent = new Incumbent(problem, Math.max(atLeast, worstScore) + offset);
  incumbent.lowerCeiling(atMost + offset);
  const codes = places.map((place) => race.legs.codes[place]);
  const warm = warmStart?.recall(problem, codes) ?? coldStart(problem);
  const firstOrders = firstRoutes.map((route) => orderOf(problem, route));

  let outcome: Outcome = { route: undefined, bound: Infinity };
  let shown: Order | undefined;
  const report = (order = incumbent.order): void => {
    const bound = incumbent.isProven && !order ? -Infinity : incumbent.bound - offset;
    if (order === shown && bound >= outcome.bound) return;
    const route =
      order && order !== shown ? expandRoute(race, ways, racePlacesOf(problem, order)) : outcome.route;
    shown = order;
    outcome = { route, bound };
    onProgress?.(outcome);
  };
  try {
    yield* watched(
      searchProblem(incumbent, firstOrders, warm, options),
      () => !incumbent.isProven && report(),
    );
    report(incumbent.order && (yield* tidy(problem, incumbent.order)));
    return outcome;
  } finally {
    warmStart?.keep(warm, codes);
  }
}
