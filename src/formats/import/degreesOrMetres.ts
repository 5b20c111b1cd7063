import type { Metres, Position } from "../../event/event";
import type { Note } from "./contents";
import { assumed } from "./notes";

/** Two numbers, east and north, of which the unit is not yet known. */
export type Pair = Metres;

export const gridNote: Note = assumed(
  "The coordinates are too large for degrees, and were read as grid metres.",
);

/** One stray value among degrees is a slip, which the check of the event will name. */
export function isGrid(pairs: readonly Pair[]): boolean {
  return pairs.filter(({ x, y }) => Math.abs(x) > 360 || Math.abs(y) > 360).length > pairs.length / 2;
}

export function positionFrom({ x, y }: Pair, inMetres: boolean): Position {
  return inMetres ? { x, y } : { lat: y, lng: x };
}

/** Millimetres on paper, y up, as metres on the ground, to the millimetre. */
export function paperToGround({ x, y }: Pair, scale: number): Metres {
  return { x: Math.round(x * scale) / 1000, y: Math.round(y * scale) / 1000 };
}
