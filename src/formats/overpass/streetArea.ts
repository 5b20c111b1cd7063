import type { LatLng, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng, positionsOf } from "../../event/places";
import { metresPerDegree } from "../../geo/distance";
import { wrapped } from "../../geo/flatten";
import type { Size } from "../../geo/plane";

/** In degrees, and its size in metres. Across the date line, west is the greater. */
export interface StreetArea extends Size {
  readonly south: number;
  readonly west: number;
  readonly north: number;
  readonly east: number;
  readonly middle: LatLng;
}

/** Metres beyond the outermost controls, as the best way may lead round by a bridge. */
const margin = 500;
/** Metres. With only a start placed, this is about what an hour's event covers. */
const leastSide = 3000;
/** Metres. In a city, more would pass the limit on a map's file. */
const mostSide = 12_000;
/** The edges keep to so many steps in a degree, so that a control can move a little and the area stay the same. */
const steps = 500;
const mostLatitude = 85;

/** The two edges of a span of degrees, widened by the margin. */
function edgesAround(degrees: readonly number[], metresInDegree: number): [number, number] {
  const [least, most] = [Math.min(...degrees), Math.max(...degrees)];
  const beyond = Math.max(margin / metresInDegree, (leastSide / metresInDegree - (most - least)) / 2);
  return [Math.floor((least - beyond) * steps) / steps, Math.ceil((most + beyond) * steps) / steps];
}

/** Around the event's places, or its map while it has none. An InputError says why there is no such area. */
export function streetAreaOf(event: TimeOEvent): StreetArea {
  const placed = positionsOf(event);
  const given = placed.length > 0 ? placed : (event.map?.sheets.flatMap(({ corners }) => corners) ?? []);
  if (given.length === 0)
    throw new InputError("Place the start first, so that Time-O knows where the event is.");
  const positions = given.filter(isLatLng);
  if (positions.length === 0) {
    throw new InputError("This event is in metres. Tie it to the world first, in the Map menu.");
  }
  const [first] = positions;
  if (Math.abs(first.lat) > mostLatitude)
    throw new InputError("The event is too near a pole for a street map.");
  const scale = metresPerDegree(first.lat);
  const [south, north] = edgesAround(
    positions.map(({ lat }) => lat),
    scale.y,
  );
  const [west, east] = edgesAround(
    positions.map(({ lng }) => first.lng + wrapped(lng - first.lng)),
    scale.x,
  );
  const [width, height] = [(east - west) * scale.x, (north - south) * scale.y];
  if (Math.max(width, height) > mostSide) {
    const across = Math.ceil(Math.max(width, height) / 1000);
    throw new InputError(
      `The event's area is ${across} km across, and at most ${mostSide / 1000} km can be fetched. Is a control out of place?`,
    );
  }
  const middle = { lat: (south + north) / 2, lng: wrapped((west + east) / 2) };
  return { south, west: wrapped(west), north, east: wrapped(east), middle, width, height };
}
