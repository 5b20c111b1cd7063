import { latLng, latLngBounds, type LatLng as LeafletLatLng, type LatLngBounds } from "leaflet";
import type { Position } from "../../../event/event";
import { isLatLng, type PositionKind } from "../../../event/places";
import { roundPosition } from "../../../geo/flatten";

/**
 * Leaflet's flat map calls metres north "lat" and metres east "lng". A longitude is given in the copy of the
 * world around `nearLng`, which keeps a course across the 180th meridian in one piece.
 */
export function toLeaflet(position: Position, nearLng: number): LeafletLatLng {
  if (!isLatLng(position)) return latLng(position.y, position.x);
  return latLng(position.lat, position.lng + 360 * Math.round((nearLng - position.lng) / 360));
}

/** To about a tenth of a metre: finer than a flag can be hung, and short in the file. */
export function fromLeaflet(point: LeafletLatLng, kind: PositionKind): Position {
  return roundPosition(
    kind === "metres" ? { x: point.lng, y: point.lat } : { lat: point.lat, lng: point.wrap().lng },
    1,
  );
}

/** The box round some positions, in one copy of the world. */
export function boundsOf(positions: readonly Position[]): LatLngBounds {
  const { lng } = toLeaflet(positions[0], 0);
  return latLngBounds(positions.map((position) => toLeaflet(position, lng)));
}
