import type { Position, TimeOEvent } from "../../event/event";
import { findPlace } from "../../event/places";

/** The line that a runner follows on a leg, with both ends. Empty where an end is not on the map. */
export function legPath(event: TimeOEvent, from: string, to: string): Position[] {
  const [first, last] = [findPlace(event, from)?.position, findPlace(event, to)?.position];
  return first && last ? [first, last] : [];
}
