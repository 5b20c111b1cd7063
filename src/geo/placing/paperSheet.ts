import type { MapSheet, Metres, Position, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { distance } from "../distance";
import { flattenAround } from "../flatten";
import { homography, inverseOf, projected } from "../homography";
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

/** The event's map, if courses are set on its paper. */
export function coursePaperOf({ map }: TimeOEvent): PaperSheet | undefined {
  const sheet = map?.kind === "osm" ? undefined : map?.sheets.at(0);
  return sheet?.paper && { corners: sheet.corners, paper: sheet.paper };
}

/** From the metres of a course that was set on this paper, and read at `scale`, to where the sheet has them. */
export function fromCoursePaper(sheet: PaperSheet, scale: number): (point: Metres) => Position {
  const { toPosition } = paperFrame(sheet);
  return ({ x, y }) => toPosition({ x: (1000 * x) / scale, y: (-1000 * y) / scale });
}

/** The scale that the sheet has on the ground, to three figures. */
export function scaleOfSheet({ corners, paper }: PaperSheet): number {
  return Number(((1000 * distance(corners[0], corners[1])) / paper.width).toPrecision(3));
}
