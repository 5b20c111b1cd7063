import { legsOf } from "./measured";
import { twoControls } from "./twoControls";

/** An event with the start S at the first position, and controls 31, 32, … at the others. */
export function eventAt([start, ...others], changes = {}) {
  const controls = others.map((position, index) => ({ code: String(31 + index), points: 10, position }));
  return twoControls({ start: { code: "S", position: start }, controls, legs: {}, ...changes });
}

export function legSeconds(event, from, to) {
  const { codes, seconds } = legsOf(event);
  return seconds[codes.indexOf(from) * codes.length + codes.indexOf(to)];
}
