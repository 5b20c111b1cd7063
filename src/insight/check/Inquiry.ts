import { directRoute, isFinishOutOfReach, plainBound } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { solutionOf, type Solution } from "../../rules/solution";
import {
  searchRace,
  type Outcome,
  type Question,
  type SolverOptions,
  type WarmStart,
} from "../../solver/solver";
import { until, type Work } from "../../work/work";
import type { CourseCheck } from "./courseCheck";

/** One question of the check. It spends about `allowance` on a search, and says whether it is settled. */
export type Task = (allowance: number) => Work<boolean>;

/** What the questions of one check share. */
export interface Inquiry {
  readonly race: Race;
  readonly ways: FastestWays;
  readonly solverOptions: SolverOptions;
  /** Left by the search for the best route. A question works on a copy. */
  readonly warmStart: WarmStart;
  /** Every legal route of the race that any question has found, best first. */
  readonly routes: readonly Replay[];
  readonly check: CourseCheck;
  note(route: Replay): void;
  tell(answers: Partial<CourseCheck>): void;
}

export interface Attempt extends Outcome {
  readonly isProven: boolean;
}

/** Searches until the proof, until the allowance is spent, or until a route `isEnough`. */
export function* attempt(
  race: Race,
  question: Question,
  options: SolverOptions,
  allowance: number,
  isEnough?: (route: Replay) => boolean,
): Work<Attempt> {
  let soFar: Outcome = { route: undefined, bound: question.atMost ?? Infinity };
  const search = searchRace(race, question, options, (outcome) => (soFar = outcome));
  const isOver = (effort: number): boolean =>
    effort > allowance || Boolean(soFar.route && isEnough?.(soFar.route));
  const proven = yield* until(search, isOver);
  return { ...(proven ?? soFar), isProven: proven !== undefined };
}

/**
 * A task that finds the best route of a changed race, and goes on from where it was each time it is called.
 * `tell` gets null where no route is legal, and nothing until that is proven or one is found.
 */
export function solvingTask(
  race: Race,
  question: () => Question,
  options: SolverOptions,
  tell: (solution: Solution | null) => void,
): Task {
  let best: Replay | undefined;
  let upperBound = Infinity;
  return function* (allowance) {
    const direct = directRoute(race);
    if (isFinishOutOfReach(direct)) {
      tell(null);
      return true;
    }
    const { firstRoutes = [], atMost = Infinity, ...rest } = question();
    upperBound = Math.min(upperBound, atMost, plainBound(race, direct));
    const known = best ? [best.punched] : [];
    const { route, bound, isProven } = yield* attempt(
      race,
      { ...rest, atMost: upperBound, firstRoutes: [...known, ...firstRoutes] },
      options,
      allowance,
    );
    best = route ?? best ?? (direct.fault ? undefined : direct);
    upperBound = Math.min(upperBound, bound);
    if (best) tell(solutionOf(best, upperBound));
    else if (isProven) tell(null);
    return isProven;
  };
}

/**
 * How much more than `best` some route of an eased race scores. The first route that beats its bound settles that
 * the easing matters, so the gain is a least one.
 */
export function* gainIn(
  eased: Race,
  { score, upperBound }: Solution,
  question: Question,
  options: SolverOptions,
  allowance: number,
): Work<{ gainAtLeast: number; isProven: boolean }> {
  const beatsBound = (route: Replay): boolean => route.score > upperBound;
  const { route, isProven } = yield* attempt(
    eased,
    { ...question, atLeast: score + 1 },
    options,
    allowance,
    beatsBound,
  );
  return route
    ? { gainAtLeast: route.score - score, isProven: beatsBound(route) }
    : { gainAtLeast: 0, isProven };
}
