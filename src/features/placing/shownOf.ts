import type { MapSheet, Position, TimeOEvent } from "../../event/event";
import { isLatLng, placesOf, type PositionKind } from "../../event/places";
import type { Corners } from "../../geo/placing/corners";
import type { Tie } from "../../geo/placing/tieToWorld";
import type { Placing } from "./placingStore";
import type { Mark } from "./PlacingView";

export const kindOf = (position: Position): PositionKind => (isLatLng(position) ? "latLng" : "metres");

export function sheetsOf({ images }: Placing, sheets: readonly Corners[]): MapSheet[] {
  return sheets.map((corners, index) => ({ image: images[index], corners }));
}

/** The event's places, where a tie would put them. */
export function marksOf(event: TimeOEvent, tie?: Tie): Mark[] {
  return placesOf(event).flatMap(({ code, position }) =>
    position ? { label: code, position: tie && !isLatLng(position) ? tie(position) : position } : [],
  );
}
