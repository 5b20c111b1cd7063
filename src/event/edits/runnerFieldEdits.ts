import type { TimeOEvent } from "../event";
import { runnerFieldOf, type FieldRunner } from "../runnerField";
import { limits } from "../limits";

const factorStep = 0.2;

/** Adds a runner who is a little slower than the slowest. */
export function addFieldRunner(event: TimeOEvent): TimeOEvent {
  const field = runnerFieldOf(event);
  let number = field.length + 1;
  while (field.some(({ name }) => name === `Runner ${number}`)) number++;
  const slower = Math.max(1, ...field.map(({ factor }) => factor + factorStep));
  const factor = Math.min(limits.slowestFactor, Number(slower.toFixed(2)));
  return { ...event, field: [...field, { name: `Runner ${number}`, factor }] };
}

export function changeFieldRunner(
  event: TimeOEvent,
  index: number,
  change: Partial<FieldRunner>,
): TimeOEvent {
  const field = runnerFieldOf(event);
  const runner = { ...field[index], ...change };
  if (runner.name === field[index].name && runner.factor === field[index].factor) return event;
  return { ...event, field: field.with(index, runner) };
}

export function removeFieldRunner(event: TimeOEvent, index: number): TimeOEvent {
  return { ...event, field: runnerFieldOf(event).toSpliced(index, 1) };
}
