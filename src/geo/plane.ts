import { segmentsOf } from "./routeLines";
/** A point of a drawing, in its own units (pixels on screen), with y downwards. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle by its top left corner. */
export interface Box extends Point, Size {}

export interface Circle extends Point {
  readonly radius: number;
}

export type Segment = readonly [Point, Point];

export function lengthBetween(from: Point, to: Point): number {
  return Math.sqrt((to.x - from.x) ** 2 + (to.y - from.y) ** 2);
}

/** Radians, clockwise from the right. */
export function angleBetween(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function stepFrom(from: Point, angle: number, length: number): Point {
  return { x: from.x + Math.cos(angle) * length, y: from.y + Math.sin(angle) * length };
}

/** 0 for a point inside the box. */
export function gapToBox(point: Point, box: Box): number {
  const across = Math.max(box.x - point.x, 0, point.x - box.x - box.width);
  const down = Math.max(box.y - point.y, 0, point.y - box.y - box.height);
  return Math.sqrt(across ** 2 + down ** 2);
}

export function boxesOverlap(one: Box, other: Box): boolean {
  return (
    one.x < other.x + other.width &&
    other.x < one.x + one.width &&
    one.y < other.y + other.height &&
    other.y < one.y + one.height
  );
}

export function growBox({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** Top left, top right, bottom right, bottom left. */
export function cornersOfBox({ x, y, width, height }: Box): [Point, Point, Point, Point] {
  return [
    { x, y },
    { x: x + width, y },
    { x: x + width, y: y + height },
    { x, y: y + height },
  ];
}

/** They meet unless a gap shows from above, from the side, or along the segment. */
export function crossesBox([from, to]: Segment, box: Box): boolean {
  if (Math.max(from.x, to.x) < box.x || Math.min(from.x, to.x) > box.x + box.width) return false;
  if (Math.max(from.y, to.y) < box.y || Math.min(from.y, to.y) > box.y + box.height) return false;
  const across = to.x - from.x;
  const down = to.y - from.y;
  const aside = across * (box.y + box.height / 2 - from.y) - down * (box.x + box.width / 2 - from.x);
  return Math.abs(aside) <= (Math.abs(across) * box.height + Math.abs(down) * box.width) / 2;
}

/** The median distance from a point to its nearest neighbour; Infinity for fewer than two points. */
export function typicalSpacing(points: readonly Point[]): number {
  const nearest = points.map((point) =>
    points.reduce(
      (least, other) => (other === point ? least : Math.min(least, lengthBetween(point, other))),
      Infinity,
    ),
  );
  return nearest.sort((one, other) => one - other)[Math.floor(points.length / 2)] ?? Infinity;
}

/** As an SVG path. */
export function pathThrough(points: readonly Point[]): string {
  return points
    .map(({ x, y }, index) => `${index === 0 ? "M" : "L"}${x.toFixed(1)} ${y.toFixed(1)}`)
    .join("");
}

/** The first `share` of a line by length, from 0 to 1. Its last point is where the runner is. */
export function partOfLine(line: readonly Point[], share: number): readonly Point[] {
  const segments = segmentsOf(line);
  let left = share * segments.reduce((sum, [from, to]) => sum + lengthBetween(from, to), 0);
  for (const [index, [from, to]] of segments.entries()) {
    const length = lengthBetween(from, to);
    if (left < length) return [...line.slice(0, index + 1), stepFrom(from, angleBetween(from, to), left)];
    left -= length;
  }
  return line;
}
