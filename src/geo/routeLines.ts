import simplify from "simplify-js";
import { angleBetween, lengthBetween, stepFrom, type Circle, type Point, type Segment } from "./plane";

/** A leg between two symbols. Legs that join the same symbols must share the objects. */
export interface LegCourse {
  readonly from: Circle;
  readonly to: Circle;
  /** The corners of a leg that is not straight. */
  readonly bends?: readonly Point[];
}

export interface Heading extends Point {
  readonly angle: number;
}

export interface RouteLine {
  readonly points: readonly Point[];
  readonly length: number;
  /** Where the arrow goes. */
  readonly arrow: Heading;
}

export interface LineSpacing {
  /** Between a symbol and the end of a line. */
  readonly gap: number;
  /** Between lines that join the same two symbols. */
  readonly lane: number;
}

/** Past the middle, so that the arrows of a there-and-back leg do not meet. */
const arrowShare = 0.58;

export function segmentsOf(points: readonly Point[]): Segment[] {
  return points.slice(1).map((point, index) => [points[index], point]);
}

function cutShort(points: readonly Point[], startGap: number, endGap: number): RouteLine | undefined {
  const reached = [0];
  for (const [from, to] of segmentsOf(points))
    reached.push(reached[reached.length - 1] + lengthBetween(from, to));
  const end = reached[reached.length - 1] - endGap;
  if (end <= startGap) return undefined;

  const headingAt = (along: number): Heading => {
    const corner = Math.max(0, reached.findIndex((length) => length >= along) - 1);
    const angle = angleBetween(points[corner], points[corner + 1]);
    return { ...stepFrom(points[corner], angle, along - reached[corner]), angle };
  };
  const bends = points.filter((_, index) => reached[index] > startGap && reached[index] < end);
  return {
    points: [headingAt(startGap), ...bends, headingAt(end)],
    length: end - startGap,
    arrow: headingAt(startGap + (end - startGap) * arrowShare),
  };
}

/** The same line, `aside` to its right. */
function shifted(points: readonly Point[], aside: number): Point[] {
  const angles = segmentsOf(points).map(([from, to]) => angleBetween(from, to));
  return points.map((point, index) => {
    const [before, after] = [angles[Math.max(0, index - 1)], angles[Math.min(index, angles.length - 1)]];
    const halfTurn = Math.atan2(Math.sin(after - before), Math.cos(after - before)) / 2;
    // Held in at a hairpin, where the true corner lies far out.
    return stepFrom(point, before + halfTurn + Math.PI / 2, aside / Math.max(0.6, Math.cos(halfTurn)));
  });
}

/** Whether the second way sets off back along the first, as it does from a control at the end of a path. */
function doublesBack(way: readonly Point[], onward: readonly Point[] | undefined): boolean {
  if (!onward || way.length + onward.length === 4 || way.at(-1) !== onward[0]) return false;
  return Math.cos(angleBetween(onward[0], way[way.length - 2]) - angleBetween(onward[0], onward[1])) > 0.99;
}

const pieceKey = (from: Point, to: Point): string =>
  [from.x, from.y, to.x, to.y].map((value) => Math.round(value)).join();

/**
 * The lines of a route, stopping short of the symbols. Legs that join the same two symbols, or that meet on a
 * path, each keep to the right in a lane of their own. A leg whose symbols touch has no line.
 */
export function routeLines(legs: readonly LegCourse[], { gap, lane }: LineSpacing): RouteLine[] {
  const pieces = new Set(
    legs.flatMap(({ bends = [] }) => segmentsOf(bends).map(([from, to]) => pieceKey(from, to))),
  );
  // Corners too small to see would throw the lanes about.
  const smooth = legs.map(({ from, to, bends = [] }) => simplify([from, ...bends, to], lane / 12, true));
  return legs.flatMap(({ from, to, bends = [] }, index) => {
    const isSame = (leg: LegCourse): boolean => leg.from === from && leg.to === to;
    const isRunBack =
      legs.some((leg) => leg.from === to && leg.to === from) ||
      segmentsOf(bends).some(
        ([one, next]) => lengthBetween(one, next) > 2 && pieces.has(pieceKey(next, one)),
      ) ||
      doublesBack(smooth[index], smooth.at(index + 1)) ||
      (index > 0 && doublesBack(smooth[index - 1], smooth[index]));
    const lanesOut = legs.slice(0, index).filter(isSame).length + (isRunBack ? 0.5 : 0);
    return cutShort(shifted(smooth[index], lanesOut * lane), from.radius + gap, to.radius + gap) ?? [];
  });
}
