import type { TimeOEvent } from "../event";
import type { EventResults } from "../results";

/** In place of any that the event had. */
export function setResults(event: TimeOEvent, results: EventResults): TimeOEvent {
  return { ...event, results };
}

/** Leg times that were learned from them stay. */
export function removeResults(event: TimeOEvent): TimeOEvent {
  return event.results ? { ...event, results: undefined } : event;
}
