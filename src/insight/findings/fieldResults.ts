import type { TimeOEvent } from "../../event/event";
import { runnerFieldOf, type FieldRunner } from "../../event/runnerField";
import type { Solution } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";
import type { NoRouteCause } from "../noRoute/noRouteCause";

export interface FieldResult extends FieldRunner {
  /** Undefined until the check has come to this runner, and null where no route is legal. */
  readonly solution: Solution | null | undefined;
  readonly cause?: NoRouteCause;
}

/** The event's runners in their order. They are matched by factor, so a new name needs no new check. */
export function fieldResults(event: TimeOEvent, check: CourseCheck | undefined): FieldResult[] {
  return runnerFieldOf(event).map((runner) => {
    const { solution, cause } = check?.field.find(({ factor }) => factor === runner.factor) ?? {};
    return { ...runner, solution, cause };
  });
}

export function fastestFirst(event: TimeOEvent, check: CourseCheck): FieldResult[] {
  return fieldResults(event, check).sort((one, other) => one.factor - other.factor);
}

/** Stands for the name of a runner whose factor is 1. */
export const atEventsPace = "A runner at the event’s pace";
