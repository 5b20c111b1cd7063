import { expandRoute } from "../rules/expandRoute";
import { fastestWays } from "../rules/fastestWays";
import type { Race } from "../rules/race";
import { watched, type Work } from "../work/work";
import { Reorder } from "./firstRoutes/Reorder";
import { WorkingRoute } from "./firstRoutes/WorkingRoute";
import { Incumbent } from "./Incumbent";
import type { Order, Problem } from "./problem";
import type { Outcome, Question } from "./question";
import { searchProblem, type SolverOptions } from "./searchProblem";
import { orderOf, racePlacesOf, standInFor } from "./standIn";
import { coldStart } from "./WarmStart";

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

/** `searchRace` for a race that `isPlain`. */
export function* searchPlainRace(
  race: Race,
  question: Question,
  options: SolverOptions,
  onProgress?: (outcome: Outcome) => void,
): Work<Outcome> {
  const { mustTake = [], atLeast = -Infinity, atMost = Infinity, firstRoutes = [], warmStart } = question;
  const ways = question.ways ?? (yield* fastestWays(race));
  const standIn = standInFor(race, ways, mustTake);
  const { problem, offset, leastScore } = standIn;
  const places = problem.racePlace.slice(0, problem.controls);
  const hasWayHome =
    problem.opens[problem.finish] <= problem.closes[problem.finish] &&
    problem.opens[problem.finish] < Infinity;
  if (!hasWayHome || mustTake.some((place) => !places.includes(place)))
    return { route: undefined, bound: -Infinity };

  const incumbent = new Incumbent(problem, Math.max(atLeast + offset, leastScore));
  incumbent.lowerCeiling(atMost + offset);
  const codes = places.map((place) => race.legs.codes[place]);
  const warm = warmStart?.recall(problem, codes) ?? coldStart(problem);
  const firstOrders = firstRoutes.map((route) => orderOf(standIn, route));

  let outcome: Outcome = { route: undefined, bound: Infinity };
  let shown: Order | undefined;
  const report = (order = incumbent.order): void => {
    const bound = incumbent.isProven && !order ? -Infinity : incumbent.bound - offset;
    if (order === shown && bound >= outcome.bound) return;
    const route =
      order && order !== shown ? expandRoute(race, ways, racePlacesOf(standIn, order)) : outcome.route;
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
