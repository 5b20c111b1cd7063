import type { Metres, Place, Position, TimeOEvent } from "../../event/event";
import { isLatLng } from "../../event/places";
import { tidied } from "../flatten";
import { moveCorners } from "./corners";

/** Says where on the globe a point in an event's metres lies. */
export type Tie = (point: Metres) => Position;

/** The event in latitude and longitude. Its height model is dropped, as the rows would no longer run east. */
export function tieToWorld(event: TimeOEvent, tie: Tie): TimeOEvent {
  const move = (position: Position): Position => (isLatLng(position) ? position : tidied(tie(position)));
  const moved = <Kind extends Place>(place: Kind): Kind =>
    place.position ? { ...place, position: move(place.position) } : place;
  const { map } = event;
  return {
    ...event,
    start: moved(event.start),
    finish: event.finish && moved(event.finish),
    controls: event.controls.map(moved),
    terrain: event.terrain?.map((shape) => ({ ...shape, points: shape.points.map(move) })),
    heights: undefined,
    map: map && {
      ...map,
      sheets: map.sheets.map((sheet) => ({ ...sheet, corners: moveCorners(sheet.corners, move) })),
    },
  };
}
