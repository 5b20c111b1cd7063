import type { Position, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { positionsOf } from "../../event/places";
import { flattenAround, type Flattening } from "../../geo/flatten";
import type { Point } from "../../geo/plane";

export interface Box {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

/** A box in the metres of `flat`. */
export interface Area extends Box {
  readonly flat: Flattening;
}

const mostCells = 60_000;
/** Room to move controls: this share of the longer side, and at least these metres. */
const [marginShare, leastMargin] = [0.15, 250];
/** Terrain and the mapped area count as far from the places as they lie apart, and at least these metres. */
const leastReach = 1000;

export function boxAround(points: readonly Point[]): Box {
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    [west, east] = [Math.min(west, x), Math.max(east, x)];
    [south, north] = [Math.min(south, y), Math.max(north, y)];
  }
  return { west, south, east, north };
}

export const longerSide = ({ west, south, east, north }: Box): number => Math.max(east - west, north - south);

export function widened({ west, south, east, north }: Box, by: number): Box {
  return { west: west - by, south: south - by, east: east + by, north: north + by };
}

export function overlap(one: Box, other: Box): Box {
  return {
    west: Math.max(one.west, other.west),
    south: Math.max(one.south, other.south),
    east: Math.min(one.east, other.east),
    north: Math.min(one.north, other.north),
  };
}

/** The metres between heights at which a box fits into an event. */
export function finestSpacing({ west, south, east, north }: Box): number {
  return Math.sqrt(((east - west) * (north - south)) / mostCells);
}

/** Throws if there is none, as heights are taken only around the places. */
export function placedPositions(event: TimeOEvent): Position[] {
  const positions = positionsOf(event);
  if (positions.length > 0) return positions;
  throw new InputError("Heights are taken around the controls, and none has a position yet.");
}

/** The ground that legs may cross, with a margin. A road that runs far off does not make the grid coarse. */
export function wantedArea(event: TimeOEvent, origin: Position): Area {
  const flat = flattenAround(origin);
  const places = placedPositions(event).map((position) => flat.toMetres(position));
  const shapes = (event.terrain ?? []).flatMap(({ points }) => points.map((point) => flat.toMetres(point)));
  const mapped = ((event.ground?.grid ?? event.ground?.streets)?.corners ?? []).map((corner) =>
    flat.toMetres(corner),
  );
  const course = boxAround(places);
  const reach = widened(course, Math.max(leastReach, longerSide(course)));
  const ground = overlap(boxAround([...places, ...shapes, ...mapped]), reach);
  return { ...widened(ground, Math.max(leastMargin, marginShare * longerSide(ground))), flat };
}
