import type { FieldRunner } from "../../event/field";
import { atPace, type Race } from "../../rules/race";
import type { Solution } from "../../rules/solution";
import { WarmStart } from "../../solver/WarmStart";
import type { Question } from "../../solver/searchRace";
import type { LimitResult, RunnerResult } from "./courseCheck";
import { solvingTask, type Inquiry, type Task } from "./Inquiry";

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
  return solvingTask(variant, () => ({ ways, warmStart, firstRoutes: [inquiry.routes[0].punched] }), tell);
}

export function fieldTasks(inquiry: Inquiry, field: readonly FieldRunner[]): Task[] {
  const results: (RunnerResult | undefined)[] = [];
  return field.map((runner, index) =>
    variantTask(inquiry, atPace(inquiry.race, runner.factor), (solution) => {
      results[index] = { ...runner, solution };
      inquiry.tell({ field: results.filter((result) => result !== undefined) });
    }),
  );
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
  const { race, ways, warmStart } = inquiry;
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
  return solvingTask(onTime, question, (solution) => inquiry.tell({ onTime: solution }));
}
