import type { Position } from "../../event/event";
import type { GroundGrid } from "../../event/ground";
import { InputError } from "../../event/InputError";
import { distance } from "../../geo/distance";
import { flattenAround } from "../../geo/flatten";
import { homography, inverseOf, projected } from "../../geo/homography";
import type { Point } from "../../geo/plane";

/** Where a grid lies: from positions to cells from its top left corner, and back. */
export interface GridFrame {
  readonly toCells: (position: Position) => Point;
  readonly toPosition: (point: Point) => Position;
  readonly cellMetres: number;
}

/** The same view as that of a map's picture with these corners. */
export function gridFrame({ corners, columns, rows }: GroundGrid): GridFrame {
  const flat = flattenAround(corners[0]);
  const outward = homography({ width: columns, height: rows }, corners.map(flat.toMetres));
  if (!outward) throw new InputError("The corners of the ground enclose no area. Read the map again.");
  const inward = inverseOf(outward);
  return {
    toCells: (position) => projected(inward, flat.toMetres(position)),
    toPosition: (point) => flat.toPosition(projected(outward, point)),
    cellMetres: distance(corners[0], corners[1]) / columns,
  };
}
