import { lengthBetween, type Point } from "../../geo/plane";
import { Cells } from "../ground/Cells";

/** A straight piece of something. */
export interface Line {
  readonly from: Point;
  readonly to: Point;
}

/** Metres. Smaller cells would only be more to look through. */
const leastCellSide = 25;

export const pointAlong = ({ from, to }: Line, share: number): Point => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
});

/** How far along a line its nearest point lies, and how far off that is. */
export function nearestOn(line: Line, point: Point): { share: number; gap: number } {
  const { from, to } = line;
  const east = to.x - from.x;
  const north = to.y - from.y;
  const along = ((point.x - from.x) * east + (point.y - from.y) * north) / (east ** 2 + north ** 2 || 1);
  const share = Math.max(0, Math.min(1, along));
  return { share, gap: lengthBetween(point, pointAlong(line, share)) };
}

/**
 * The share of the way from `from` to `to` at which it crosses a line, or else -1. Each corner is on one side
 * only, so a way through a corner crosses one of its two lines, and cannot slip by.
 */
export function crossingOf(from: Point, to: Point, line: Line): number {
  const east = to.x - from.x;
  const north = to.y - from.y;
  const x = line.from.x - from.x;
  const y = line.from.y - from.y;
  const side = east * y - north * x;
  const otherSide = east * (line.to.y - from.y) - north * (line.to.x - from.x);
  if (side > 0 === otherSide > 0) return -1;
  const share = (x * (line.to.y - line.from.y) - y * (line.to.x - line.from.x)) / (otherSide - side);
  return share >= 0 && share <= 1 ? share : -1;
}

/** Lines, ready to say which of them lie near a place or another line. */
export class Lines<Item extends Line> {
  readonly all: readonly Item[];
  readonly cells: Cells;
  private readonly lastSeen: Float64Array;
  private readonly cellsFound: number[] = [];
  private look = 0;

  constructor(all: readonly Item[]) {
    this.all = all;
    this.lastSeen = new Float64Array(all.length);
    const ends: Point[] = [];
    for (const { from, to } of all) ends.push(from, to);
    const cells = new Cells(ends, 2 * all.length, leastCellSide);
    all.forEach(({ from, to }, item) => {
      const count = cells.along(from, to, 0.01, this.cellsFound);
      for (let index = 0; index < count; index++) (cells.lists[this.cellsFound[index]] ??= []).push(item);
    });
    this.cells = cells;
  }

  /** All that come within `margin` of the line, and some more. */
  near(from: Point, to: Point, margin = 0): Item[] {
    const { all, cells, cellsFound, lastSeen } = this;
    const look = ++this.look;
    const found: Item[] = [];
    const count = cells.along(from, to, margin, cellsFound);
    for (let index = 0; index < count; index++) {
      const list = cells.lists[cellsFound[index]];
      if (!list) continue;
      for (const item of list) {
        if (lastSeen[item] !== look) found.push(all[item]);
        lastSeen[item] = look;
      }
    }
    return found;
  }

  /** Those within `reach` of a point, nearest first. */
  around(point: Point, reach: number): Nearest<Item>[] {
    return this.near(point, point, reach)
      .map((line) => ({ line, ...nearestOn(line, point) }))
      .filter(({ gap }) => gap <= reach)
      .sort((one, other) => one.gap - other.gap);
  }
}

export interface Nearest<Item> {
  readonly line: Item;
  readonly share: number;
  readonly gap: number;
}
