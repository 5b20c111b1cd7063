import { removeGround } from "../../event/edits/groundEdits";
import type { Metres, Place, Position, TimeOEvent } from "../../event/event";
import { shapeFault } from "../../event/gridShape";
import { isLatLng } from "../../event/places";
import { tidied } from "../flatten";
import { moveCorners } from "./corners";

/** Says where a point in an event's metres lies: on the globe, or in the metres of a map's grid. */
export type Tie = (point: Metres) => Position;

/** A grid that would be pulled out of shape is dropped. So are carried ways, which cannot be measured again. */
function withGroundMoved(event: TimeOEvent, move: (position: Position) => Position): TimeOEvent {
  const { ground } = event;
  if (!ground) return event;
  if (ground.streets) {
    const streets = { ...ground.streets, corners: moveCorners(ground.streets.corners, move) };
    return { ...event, ground: { ...ground, streets } };
  }
  const grid = ground.grid && { ...ground.grid, corners: moveCorners(ground.grid.corners, move) };
  return grid && !shapeFault(grid) ? { ...event, ground: { ...ground, grid } } : removeGround(event);
}

/** The event where the tie puts it. Its height model is dropped, as the rows would no longer run east. */
export function tieToWorld(event: TimeOEvent, tie: Tie): TimeOEvent {
  const move = (position: Position): Position => (isLatLng(position) ? position : tidied(tie(position)));
  const moved = <Kind extends Place>(place: Kind): Kind =>
    place.position ? { ...place, position: move(place.position) } : place;
  const { map } = event;
  return {
    ...withGroundMoved(event, move),
    start: moved(event.start),
    finish: event.finish && moved(event.finish),
    controls: event.controls.map(moved),
    terrain: event.terrain?.map((shape) => ({ ...shape, points: shape.points.map(move) })),
    heights: undefined,
    onPaper: undefined,
    map: map && {
      ...map,
      sheets: map.sheets.map((sheet) => ({ ...sheet, corners: moveCorners(sheet.corners, move) })),
    },
  };
}
