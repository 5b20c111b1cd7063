import { InputError } from "../../event/InputError";
import type { FieldRunner } from "../../event/runnerField";
import { directRoute, isFinishOutOfReach, plainBound } from "../../rules/expandRoute";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { atPace, type Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { compareRoutes, isPunch, punchedCodes, solutionOf, type Solution } from "../../rules/solution";
import { mostPoints } from "../../rules/Tally";
import { searchBest, WarmStart, type SolverOptions } from "../../solver/solver";
import { runCooperatively, type Limits } from "../../work/runCooperatively";
import { millisecond, until, type Work } from "../../work/work";
import { legalRoute } from "../legalRoute";
import { worthOf } from "../punches";
import { alternativesTask } from "./alternativesTask";
import { clearingTask } from "./clearingTask";
import type { CourseCheck } from "./courseCheck";
import type { Inquiry, Task } from "./Inquiry";
import { capTasks, compulsoryTasks, earlyBonusTasks, factorsOf } from "./ruleTasks";
import { unusedWindows } from "./unusedWindows";
import { fieldTasks, limitTasks, onTimeTask, windowTasks } from "./whatIfTasks";
import { Worths } from "./Worths";

export interface CheckOptions extends Limits, SolverOptions {
  readonly field: readonly FieldRunner[];
  /** The best route as far as it is known. It stays the best unless the check finds a better one. */
  readonly best?: Solution;
  readonly onProgress?: (check: CourseCheck) => void;
}

/** Each question first gets this much, so that no hard one holds up the rest. */
const firstAllowance = 150 * millisecond;
/** Each round gives the unsettled questions this many times more. The best route is always a round ahead. */
const allowanceGrowth = 4;

class CourseInquiry implements Inquiry {
  readonly race: Race;
  readonly ways: FastestWays;
  readonly solverOptions: SolverOptions;
  readonly warmStart = new WarmStart();
  readonly routes: Replay[] = [];
  check: CourseCheck;
  private readonly worths: Worths;
  private readonly onProgress: CheckOptions["onProgress"];

  constructor(
    race: Race,
    ways: FastestWays,
    best: Solution,
    { field, seed, linearSolver, onProgress }: CheckOptions,
  ) {
    const totalPoints = mostPoints(race);
    this.race = race;
    this.ways = ways;
    this.solverOptions = { seed, linearSolver };
    this.onProgress = onProgress;
    this.worths = new Worths(this);
    this.check = {
      best,
      totalPoints,
      ...this.worths.list(best),
      unusedWindows: unusedWindows(atPace(race, factorsOf(field)[0])),
      field: [],
      limits: [],
      windows: [],
      caps: [],
      isComplete: false,
    };
    const { visits, score, points, bonus, penalty, finishTime } = best;
    const placeOf = (code: string): number => race.legs.codes.indexOf(code);
    const held = new Map(visits.filter(isPunch).map((visit) => [placeOf(visit.code), worthOf(visit)]));
    this.keep({
      visits,
      score,
      points,
      bonus,
      penalty,
      finishTime,
      held,
      punched: punchedCodes(best).map(placeOf),
    });
  }

  note(route: Replay, bound = Infinity): void {
    this.keep(route, bound);
    this.tell({});
  }

  tell(answers: Partial<CourseCheck>): void {
    this.check = { ...this.check, ...answers };
    this.onProgress?.(this.check);
  }

  *run(field: readonly FieldRunner[]): Work {
    let tasks: Task[] = [
      (allowance) => this.searchBest(allowanceGrowth * allowance),
      ...this.worths.tasks(),
      clearingTask(this),
      onTimeTask(this),
      alternativesTask(this),
      ...fieldTasks(this, field),
      ...compulsoryTasks(this),
      ...earlyBonusTasks(this, field),
      ...capTasks(this, field),
      ...windowTasks(this),
      ...limitTasks(this),
    ];
    for (let allowance = firstAllowance; tasks.length > 0; allowance *= allowanceGrowth) {
      const unsettled: Task[] = [];
      for (const task of tasks) if (!(yield* task(allowance))) unsettled.push(task);
      tasks = unsettled;
    }
    this.tell({ isComplete: true });
  }

  /** Even where the best is known this is searched, since the other questions use its warm start. */
  private *searchBest(allowance: number): Work<boolean> {
    const { race, ways, warmStart, solverOptions } = this;
    const question = { ways, warmStart, firstRoutes: [this.routes[0].punched] };
    const search = searchBest(
      race,
      question,
      solverOptions,
      ({ route, bound }) => route && this.keep(route, bound),
    );
    yield* until(search, (effort) => effort > allowance);
    this.tell({});
    return this.check.best.status === "optimal";
  }

  private keep(route: Replay, bound = Infinity): void {
    const { routes, check } = this;
    if (!routes.includes(route)) routes.push(route);
    routes.sort(compareRoutes);
    this.worths.note(route);
    const best = solutionOf(routes[0], Math.min(bound, check.best.upperBound));
    const alternatives = check.alternatives?.map(({ route }) => ({
      route,
      behind: best.score - route.score,
    }));
    this.check = { ...check, best, alternatives, ...this.worths.list(best) };
  }
}

/** No question can be asked without a legal route, so a stop waits this long for one. */
const leastForLegalRoute = 500 * millisecond;

/**
 * Answers the setter's questions, piece by piece, until all are proven or it is stopped. Null where no route is legal.
 * Stopped before it knows whether any is, it throws an InputError.
 */
export async function checkCourse(race: Race, options: CheckOptions): Promise<CourseCheck | null> {
  const direct = directRoute(race);
  if (isFinishOutOfReach(direct)) return null;
  const started = performance.now();
  const secondsLeft = (): number => (options.seconds ?? Infinity) - (performance.now() - started) / 1000;
  // Without these nothing can be said of any control, so a stop waits for them.
  const ways = await runCooperatively(fastestWays(race));
  const isOver = (effort: number): boolean =>
    effort > leastForLegalRoute && (options.signal?.aborted === true || secondsLeft() <= 0);
  const first = options.best ?? (await runCooperatively(legalRoute(race, ways, options, isOver)));
  if (first === null) return null;
  if (!first) {
    throw new InputError(
      "The check ended before it found a route through all the compulsory controls, or proved that there is none. Check for longer.",
    );
  }
  const best = options.best ?? solutionOf(first, plainBound(race, direct));
  const inquiry = new CourseInquiry(race, ways, best, options);
  await runCooperatively(inquiry.run(options.field), { seconds: secondsLeft(), signal: options.signal });
  return inquiry.check;
}
