import type { TimeOEvent } from "./event";

/** A runner whose every leg takes `factor` times as long as the event says. */
export interface FieldRunner {
  readonly name: string;
  readonly factor: number;
}

export const defaultRunnerField: readonly FieldRunner[] = [
  { name: "Fast", factor: 0.8 },
  { name: "Typical", factor: 1 },
  { name: "Walker", factor: 1.6 },
];

/** The runners for whom the course is checked. */
export function runnerFieldOf(event: TimeOEvent): readonly FieldRunner[] {
  return event.field ?? defaultRunnerField;
}
