import { directRoute, plainBound } from "../../rules/expandRoute";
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
 * `tell` gets null where no route is legal.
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
    if (direct.fault) {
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
    best = route ?? best ?? direct;
    upperBound = Math.min(upperBound, bound);
    tell(solutionOf(best, upperBound));
    return isProven;
  };
}
