import type { FieldRunner } from "../../event/runnerField";
import { atPace, type Race } from "../../rules/race";
import type { Solution } from "../../rules/solution";
import { hasWindow } from "../../rules/windows";
import { WarmStart, type Question } from "../../solver/solver";
import type { NoRouteCause } from "../noRoute/noRouteCause";
import { searchCause } from "../noRoute/whyNoRoute";
import type { LimitResult, RunnerResult, WindowEffect } from "./courseCheck";
import { gainIn, solvingTask, type Inquiry, type Task } from "./Inquiry";

/** The time limits that are tried, as multiples of the event's own. */
const limitFactors = [0.5, 0.75, 1, 1.25, 1.5];

/** A task for a variant of the race. The race itself needs no second search. */
function variantTask(inquiry: Inquiry, variant: Race, tell: (solution: Solution | null) => void): Task {
  if (variant === inquiry.race) {
    return function* () {
      yield 0;
      tell(inquiry.check.best);
      return inquiry.check.best.status === "optimal";
    };
  }
  const ways = variant.legs === inquiry.race.legs ? inquiry.ways : undefined;
  const warmStart = new WarmStart();
  const question = (): Question => ({ ways, warmStart, firstRoutes: [inquiry.routes[0].punched] });
  return solvingTask(variant, question, inquiry.solverOptions, tell);
}

export function fieldTasks(inquiry: Inquiry, field: readonly FieldRunner[]): Task[] {
  const results: (RunnerResult | undefined)[] = [];
  return field.map((runner, index) => {
    const race = atPace(inquiry.race, runner.factor);
    const tell = (solution: Solution | null, cause?: NoRouteCause): void => {
      results[index] = { ...runner, solution, ...(cause && { cause }) };
      inquiry.tell({ field: results.filter((result) => result !== undefined) });
    };
    const solving = variantTask(inquiry, race, tell);
    return function* (allowance) {
      const isSettled = yield* solving(allowance);
      if (results[index]?.solution === null)
        yield* searchCause(race, inquiry.solverOptions, (cause) => tell(null, cause));
      return isSettled;
    };
  });
}

export function limitTasks(inquiry: Inquiry): Task[] {
  const { race } = inquiry;
  const { timeLimit: own, cutoff } = race.rules;
  const rounded = (factor: number): number => (factor === 1 ? own : 60 * Math.round((own * factor) / 60));
  const timeLimits = [...new Set(limitFactors.map(rounded))]
    .filter((limit) => limit > 0)
    .sort((a, b) => a - b);
  const results: (LimitResult | undefined)[] = [];
  return timeLimits.map((timeLimit, index) => {
    const rules = {
      ...race.rules,
      timeLimit,
      cutoff: cutoff === undefined ? cutoff : cutoff + timeLimit - own,
    };
    return variantTask(inquiry, timeLimit === own ? race : { ...race, rules }, (solution) => {
      results[index] = { timeLimit, solution };
      inquiry.tell({ limits: results.filter((result) => result !== undefined) });
    });
  });
}

export function onTimeTask(inquiry: Inquiry): Task {
  const { race, ways, warmStart, solverOptions } = inquiry;
  const { timeLimit, cutoff = Infinity } = race.rules;
  const onTime = { ...race, rules: { ...race.rules, cutoff: Math.min(cutoff, timeLimit) } };
  const question = (): Question => ({
    ways,
    warmStart: warmStart.copy(),
    atMost: inquiry.check.best.upperBound,
    firstRoutes: [
      (inquiry.routes.find((route) => route.finishTime <= timeLimit) ?? inquiry.routes[0]).punched,
    ],
  });
  return solvingTask(onTime, question, solverOptions, (solution) => inquiry.tell({ onTime: solution }));
}

/** A control's windows shape the route if some route would beat the best with it always open, at its highest value. */
export function windowTasks(inquiry: Inquiry): Task[] {
  const { race, ways, warmStart, solverOptions } = inquiry;
  const effects: (WindowEffect | undefined)[] = [];
  return race.prizes.flatMap((prize, place) => {
    if (!prize || !hasWindow(prize)) return [];
    const prizes = race.prizes.with(place, { ...prize, opens: 0, closes: Infinity, windows: undefined });
    const task: Task = function* (allowance) {
      const question = { firstRoutes: [inquiry.routes[0].punched], ways, warmStart: warmStart.copy() };
      const eased = { ...race, prizes };
      const { gainAtLeast, isProven } = yield* gainIn(
        eased,
        inquiry.check.best,
        question,
        solverOptions,
        allowance,
      );
      effects[place] = { code: race.legs.codes[place], shapesRoute: gainAtLeast > 0, gainAtLeast, isProven };
      inquiry.tell({ windows: effects.filter((effect) => effect !== undefined) });
      return isProven;
    };
    return [task];
  });
}
