import { latLng, type LatLng as LeafletLatLng } from "leaflet";
import type { Position } from "../../../event/event";
import { isLatLng, type PositionKind } from "../../../event/places";

const rounded = (value: number, digits: number): number => Number(value.toFixed(digits));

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
  if (kind === "metres") return { x: rounded(point.lng, 1), y: rounded(point.lat, 1) };
  return { lat: rounded(point.lat, 6), lng: rounded(point.wrap().lng, 6) };
}
