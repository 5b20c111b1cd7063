import type { Place, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { placesOutside, type Frame } from "./frame";

const mostNamed = 8;

function warning(what: string, places: readonly Place[]): string[] {
  const named = places.slice(0, mostNamed).map(({ code }) => code);
  const rest = places.length > mostNamed ? ` and ${places.length - mostNamed} more` : "";
  return places.length > 0 ? [`${what}: ${named.join(", ")}${rest}.`] : [];
}

/** Which places a runner would not find on the printed map. */
export function frameWarnings(event: TimeOEvent, frame: Frame): string[] {
  const unplaced = placesOf(event).filter((place) => !place.position);
  return [
    ...warning("Outside the frame or on its edge", placesOutside(event, frame)),
    ...warning("Without a position", unplaced),
  ];
}
