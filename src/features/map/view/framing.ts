import type { Map as LeafletMap, PointTuple } from "leaflet";
import type { Position, TimeOEvent } from "../../../event/event";
import { findPlace, isLatLng, positionsOf } from "../../../event/places";
import { boundsOf, toLeaflet } from "./leafletPosition";

/** Zooms at which a kilometre or two fill the map. */
const courseZoom = { latLng: 15, metres: -1 };
/** How much closer a fit may go, so that it does not dive into a course of two controls. */
const closestFit = 2;
/** Pixels that the tool bar above and the scale bar below cover, with room for a symbol and its label. */
const margins = { top: 96, side: 56, bottom: 52 };

const courseZoomAt = (position: Position): number => courseZoom[isLatLng(position) ? "latLng" : "metres"];

function paddingOf(
  map: LeafletMap,
  covered = 0,
): { paddingTopLeft: PointTuple; paddingBottomRight: PointTuple } {
  const { x: width, y: height } = map.getSize();
  const side = Math.min(margins.side, width / 10);
  const bottom = Math.min(Math.max(Math.min(margins.bottom, height / 10), covered), height * 0.7);
  return { paddingTopLeft: [side, Math.min(margins.top, height * 0.28)], paddingBottomRight: [side, bottom] };
}

function fit(map: LeafletMap, positions: readonly Position[], covered = 0): void {
  const maxZoom = courseZoomAt(positions[0]) + (positions.length > 1 ? closestFit : 0);
  map.fitBounds(boundsOf(positions), { ...paddingOf(map, covered), maxZoom, animate: false });
}

/** Shows every place, or the event's own map while nothing is placed. */
export function fitToCourse(map: LeafletMap, event: TimeOEvent): void {
  const placed = positionsOf(event);
  const positions = placed.length > 0 ? placed : (event.map?.sheets.flatMap((sheet) => sheet.corners) ?? []);
  if (positions.length > 0 && map.getSize().y > 0) fit(map, positions);
}

/** Moves the map as little as it takes to show the places, above `covered` pixels at its foot. */
export function bringIntoView(
  map: LeafletMap,
  event: TimeOEvent,
  codes: readonly string[],
  covered = 0,
): void {
  const positions = codes.flatMap((code) => findPlace(event, code)?.position ?? []);
  if (positions.length === 0 || map.getSize().y === 0) return;
  const { paddingTopLeft, paddingBottomRight } = paddingOf(map, covered);
  const { lng } = map.getCenter();
  const points = positions.map((position) => map.latLngToContainerPoint(toLeaflet(position, lng)));
  const [across, down] = (["x", "y"] as const).map((axis, index) => {
    const values = points.map((point) => point[axis]);
    // A place that shows whole is left alone, even within the margin that a fit would give it.
    const slack = margins.side / 3;
    const before = Math.min(...values) - paddingTopLeft[index];
    const beyond = Math.max(...values) - (map.getSize()[axis] - paddingBottomRight[index]);
    if (before > -slack && beyond < slack) return 0;
    if (beyond - before > 0) return undefined;
    return before < 0 ? before : beyond;
  });
  if (across === undefined || down === undefined) fit(map, positions, covered);
  else if (across !== 0 || down !== 0) map.panBy([across, down]);
}

/** Centres the map on a position, near enough to set a course there. */
export function goTo(map: LeafletMap, position: Position): void {
  const zoom = Math.max(map.getZoom(), courseZoomAt(position));
  map.setView(toLeaflet(position, map.getCenter().lng), zoom, { animate: false });
}
