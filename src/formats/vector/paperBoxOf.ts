import type { Box } from "../../geo/plane";
import type { VectorMap } from "./vectorMap";

/** The part of the paper that has something on it. */
export function paperBoxOf({ objects }: VectorMap): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { coordinates } of objects.flatMap(({ paths }) => paths)) {
    for (let at = 0; at < coordinates.length; at += 2) {
      [left, right] = [Math.min(left, coordinates[at]), Math.max(right, coordinates[at])];
      [top, bottom] = [Math.min(top, coordinates[at + 1]), Math.max(bottom, coordinates[at + 1])];
    }
  }
  return { x: left - 2, y: top - 2, width: right - left + 4, height: bottom - top + 4 };
}
