import { penaltyAt } from "../rules/penalty";
import type { Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import { problemOf, type Problem, type Order } from "./problem";
import { expandRoute } from "../rules/expandRoute";
import { fastestWays, type FastestWays } from "../rules/fastestWays";
import { Draft } from "./firstRoutes/Draft";
import { Reorder } from "./firstRoutes/Reorder";
import { searchProblem } from "./searchProblem";
import { SearchMemory } from "./SearchMemory";
import { Standing } from "./Standing";
import { watched, type Work } from "../work/work";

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
  readonly memory?: SearchMemory;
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
function* tidy(problem: Problem, order: Order): Work<Order> {
  const [draft, reorder] = [new Draft(problem), new Reorder(problem)];
  draft.follow(order);
  for (let changed = true; changed; draft.effort = 0) {
    const waiting = draft.finishTime - problem.opens[problem.start] - draft.runningLeft[0];
    changed = reorder.improve(draft, waiting);
    yield draft.effort;
  }
  return draft.order;
}

/** Finds the best route that counts and proves it, telling `onProgress` of each better route and bound. */
export function* searchRace(
  race: Race,
  question: Question = {},
  onProgress?: (outcome: Outcome) => void,
): Work<Outcome> {
  const {
    mustTake = [],
    atLeast = -Infinity,
    atMost = Infinity,
    firstRoutes = [],
    memory = new SearchMemory(),
  } = question;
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
  const standing = new Standing(problem, Math.max(atLeast, worstScore) + offset);
  standing.lowerCeiling(atMost + offset);
  const codes = places.map((place) => race.legs.codes[place]);
  const lessons = memory.recall(problem, codes);
  const firstOrders = firstRoutes.map((route) =>
    route.map((place) => places.indexOf(place)).filter((at) => at >= 0),
  );

  let outcome: Outcome = { route: undefined, bound: Infinity };
  let shown: Order | undefined;
  const report = (order = standing.order): void => {
    const bound = standing.isProven && !order ? -Infinity : standing.bound - offset;
    if (order === shown && bound >= outcome.bound) return;
    const route =
      order && order !== shown
        ? expandRoute(
            race,
            ways,
            order.map((control) => places[control]),
          )
        : outcome.route;
    shown = order;
    outcome = { route, bound };
    onProgress?.(outcome);
  };
  try {
    yield* watched(searchProblem(standing, firstOrders, lessons), () => !standing.isProven && report());
    report(standing.order && (yield* tidy(problem, standing.order)));
    return outcome;
  } finally {
    memory.keep(lessons, codes);
  }
}
