// All that the rest of the program may use of the solver. It speaks of a race and its places only.
import { InputError } from "../event/InputError";
import { directRoute, isFinishOutOfReach, plainBound } from "../rules/expandRoute";
import { fastestWays, type FastestWays } from "../rules/fastestWays";
import type { Race } from "../rules/race";
import { solutionOf, type Solution } from "../rules/solution";
import { runCooperatively, type Limits } from "../work/runCooperatively";
import { millisecond, until, watched, type Work } from "../work/work";
import type { Outcome, Question } from "./question";
import type { SolverOptions } from "./searchProblem";
import { anyLegalRoute, searchRace } from "./searchRace";
import { WarmStart } from "./WarmStart";

export { traceBacktracking, type TraceStep } from "./backtrack/traceBacktracking";
export { differentRoute, quickTour } from "./firstRoutes/annealedRoutes";
export { Random } from "./firstRoutes/Random";
export { LinearSolver } from "./linear/LinearSolver";
export type { SolverOptions } from "./searchProblem";
export type { Outcome, Question } from "./question";
export { anyLegalRoute, searchRace } from "./searchRace";
export { tidyOrder } from "./tidyOrder";
export { WarmStart } from "./WarmStart";

export interface SolveOptions extends Limits, SolverOptions {
  /** Codes of a route to start from. It is kept unless another is better. */
  readonly lastRoute?: readonly string[];
  /** Read and then renewed by the search. It makes the search after a small edit quicker. */
  readonly warmStart?: WarmStart;
  /** Told of each better route and each lower bound. */
  readonly onProgress?: (solution: Solution) => void;
}

/** The effort for an earlier finish among equal scores: as much as the proof took, within these limits. */
const leastForTies = 500 * millisecond;
const mostForTies = 3000 * millisecond;

/** Proves the best score, then looks for the route with that score that finishes first. */
export function* searchBest(
  race: Race,
  question: Question,
  options: SolverOptions,
  onProgress: (outcome: Outcome) => void,
): Work<Outcome> {
  const ways = question.ways ?? (yield* fastestWays(race));
  const warmStart = question.warmStart ?? new WarmStart();
  let proofEffort = 0;
  let outcome = yield* watched(
    searchRace(race, { ...question, ways, warmStart }, options, onProgress),
    (effort) => (proofEffort = effort),
  );

  function* finishEarlier(): Work {
    for (let { route } = outcome; route;) {
      const sooner = { ...race, rules: { ...race.rules, cutoff: route.finishTime - 1 } };
      const { score, punched } = route;
      const tie = { mustTake: question.mustTake, atLeast: score, atMost: score, firstRoutes: [punched] };
      ({ route } = yield* searchRace(sooner, { ...tie, ways, warmStart: warmStart.copy() }, options));
      if (route) onProgress((outcome = { ...outcome, route }));
    }
  }
  const allowance = Math.min(mostForTies, Math.max(leastForTies, proofEffort));
  yield* until(finishEarlier(), (effort) => effort > allowance);
  return outcome;
}

/** Spent on finding any legal route, however short the time. */
const mostForLegalRoute = 800 * millisecond;

/**
 * The best route, proven unless it is stopped first. Null where no route is legal. Stopped before it knows whether
 * any route takes all the compulsory controls, it throws an InputError.
 */
export async function solve(race: Race, options: SolveOptions = {}): Promise<Solution | null> {
  const { lastRoute, warmStart, onProgress } = options;
  const direct = directRoute(race);
  if (isFinishOutOfReach(direct)) return null;
  let best = direct.fault ? undefined : direct;
  let upperBound = plainBound(race, direct);
  const report = ({ route, bound }: Outcome): void => {
    if (route && route.score >= (best?.score ?? -Infinity)) best = route;
    upperBound = Math.min(upperBound, bound);
    if (best) onProgress?.(solutionOf(best, upperBound));
  };
  let ways: FastestWays | undefined;
  function* findLegalRoute(): Work {
    ways = yield* fastestWays(race);
    const route = yield* anyLegalRoute(race, { ways }, { seed: options.seed });
    report({ route, bound: route ? Infinity : -Infinity });
  }
  if (!best)
    await runCooperatively(
      until(findLegalRoute(), (effort) => effort > mostForLegalRoute),
      { signal: options.signal },
    );
  if (upperBound === -Infinity) return null;

  const firstRoutes = [
    lastRoute?.map((code) => race.legs.codes.indexOf(code)),
    direct.fault && best?.punched,
  ];
  const question = { firstRoutes: firstRoutes.filter((route) => route !== undefined), warmStart, ways };
  await runCooperatively(searchBest(race, question, options, report), options);
  if (best) return solutionOf(best, upperBound);
  if (upperBound === -Infinity) return null;
  throw new InputError(
    "The search ended before it found a route through all the compulsory controls, or proved that there is none. Search for longer.",
  );
}
