import type { Metres, Position } from "../event/event";
import { isLatLng } from "../event/places";
import { metresPerDegree } from "./distance";

/** A map of a small area in flat metres, and the way back. */
export interface Flattening {
  readonly toMetres: (position: Position) => Metres;
  readonly toPosition: (point: Metres) => Position;
}

/** Degrees from -180 up to 180, so that ground across the date line stays in one piece. */
export const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** Metres east and north of `origin`, with the scale that holds there. */
export function flattenAround(origin: Position): Flattening {
  if (!isLatLng(origin)) {
    return {
      toMetres: (position) =>
        isLatLng(position) ? origin : { x: position.x - origin.x, y: position.y - origin.y },
      toPosition: ({ x, y }) => ({ x: origin.x + x, y: origin.y + y }),
    };
  }
  const scale = metresPerDegree(origin.lat);
  return {
    toMetres: (position) =>
      isLatLng(position)
        ? { x: wrapped(position.lng - origin.lng) * scale.x, y: (position.lat - origin.lat) * scale.y }
        : position,
    toPosition: ({ x, y }) => ({ lat: origin.lat + y / scale.y, lng: wrapped(origin.lng + x / scale.x) }),
  };
}

/** To so many decimals of a metre, or about as finely in degrees. */
export function roundPosition(position: Position, decimals: number): Position {
  const round = (value: number, more = 0): number => Number(value.toFixed(decimals + more));
  if (!isLatLng(position)) return { x: round(position.x), y: round(position.y) };
  return { lat: round(position.lat, 5), lng: round(position.lng, 5) };
}

/** To about a millimetre, which keeps the file short. */
export const tidied = (position: Position): Position => roundPosition(position, 3);
