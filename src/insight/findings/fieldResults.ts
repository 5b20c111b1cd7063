import type { TimeOEvent } from "../../event/event";
import { runnerFieldOf, type FieldRunner } from "../../event/runnerField";
import type { Solution } from "../../rules/solution";
import type { CourseCheck } from "../check/courseCheck";

export interface FieldResult extends FieldRunner {
  /** Undefined until the check has come to this runner, and null where no route is legal. */
  readonly solution: Solution | null | undefined;
}

/** The event's runners in their order. They are matched by factor, so a new name needs no new check. */
export function fieldResults(event: TimeOEvent, check: CourseCheck | undefined): FieldResult[] {
  return runnerFieldOf(event).map((runner) => ({
    ...runner,
    solution: check?.field.find(({ factor }) => factor === runner.factor)?.solution,
  }));
}

export function fastestFirst(event: TimeOEvent, check: CourseCheck): FieldResult[] {
  return fieldResults(event, check).sort((one, other) => one.factor - other.factor);
}
