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

/**
 * The lines of a route, stopping short of the symbols. Legs that join the same two symbols each keep to the
 * right in a lane of their own. A leg whose symbols touch has no line.
 */
export function routeLines(legs: readonly LegCourse[], { gap, lane }: LineSpacing): RouteLine[] {
  return legs.flatMap(({ from, to, bends = [] }, index) => {
    const isSame = (leg: LegCourse): boolean => leg.from === from && leg.to === to;
    const isRunBack = legs.some((leg) => leg.from === to && leg.to === from);
    const lanesOut = legs.slice(0, index).filter(isSame).length + (isRunBack ? 0.5 : 0);
    const right = angleBetween(from, to) + Math.PI / 2;
    const points = [from, ...bends, to].map((point) => stepFrom(point, right, lanesOut * lane));
    return cutShort(points, from.radius + gap, to.radius + gap) ?? [];
  });
}
