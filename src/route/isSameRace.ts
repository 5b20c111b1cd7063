import type { Race } from "./race";

/** Everything but the leg times, and but the start clock, which changes only how times are shown. */
function outline({ rules, legs, prizes, origin, finish }: Race): string {
  return JSON.stringify([{ ...rules, startClock: undefined }, legs.codes, prizes, origin, finish]);
}

/** Whether an answer for one race is an answer for the other, as after a change of name or description. */
export function isSameRace(one: Race, other: Race): boolean {
  return (
    outline(one) === outline(other) &&
    one.legs.seconds.every((seconds, leg) => seconds === other.legs.seconds[leg])
  );
}
