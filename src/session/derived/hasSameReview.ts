import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { scoringOf } from "../../rules/race";

/** Each is replaced whole when it changes. */
const sourcesOfLegs = ["legs", "terrain", "heights", "ground", "learned"] as const;

/** The start clock changes only how times are shown. */
function outline(event: TimeOEvent): string {
  const { rules, prizes, finish } = scoringOf(event);
  const places = placesOf(event).map(({ code, position, height }) => [code, position, height]);
  return JSON.stringify([{ ...rules, startClock: undefined }, prizes, finish, places, event.runner]);
}

/** Whether the review of one is that of the other, as after a change of name or description. */
export function hasSameReview(one: TimeOEvent, other: TimeOEvent): boolean {
  return (
    one === other ||
    (one.results?.runners === other.results?.runners &&
      sourcesOfLegs.every((source) => one[source] === other[source]) &&
      outline(one) === outline(other))
  );
}
