import type { Rules, Seconds } from "../event/event";
import { penaltyAt } from "./penalty";

export interface LatenessCost {
  readonly late: Seconds;
  /** Undefined past the cutoff. */
  readonly penalty: number | undefined;
}

const examples: readonly Seconds[] = [1, 120, 300, 600, 900, 1800];

/** What a few late finishes would cost, for a setter to check the rules by. */
export function latenessCosts(rules: Rules): LatenessCost[] {
  return examples.map((late) => {
    const finishTime = rules.timeLimit + late;
    return {
      late,
      penalty: finishTime > (rules.cutoff ?? Infinity) ? undefined : penaltyAt(rules, finishTime),
    };
  });
}
