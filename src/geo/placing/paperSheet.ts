import type { MapSheet, Position } from "../../event/event";
import { flattenAround } from "../flatten";
import { homography, inverseOf, projected } from "../homography";
import { InputError } from "../../event/InputError";
import type { Point } from "../plane";

/** A vector map in its place. */
export type PaperSheet = Required<Pick<MapSheet, "corners" | "paper">>;

/** Between millimetres on a vector map's paper, with y downwards, and the event's positions. */
export interface PaperFrame {
  readonly toPosition: (point: Point) => Position;
  readonly toPaper: (position: Position) => Point;
}

export function paperFrame({ corners, paper }: PaperSheet): PaperFrame {
  const flat = flattenAround(corners[0]);
  const outward = homography(paper, corners.map(flat.toMetres));
  if (!outward) throw new InputError("The corners of the map enclose no area. Place the map again.");
  const inward = inverseOf(outward);
  return {
    toPosition: ({ x, y }) => flat.toPosition(projected(outward, { x: x - paper.x, y: y - paper.y })),
    toPaper(position) {
      const { x, y } = projected(inward, flat.toMetres(position));
      return { x: x + paper.x, y: y + paper.y };
    },
  };
}
