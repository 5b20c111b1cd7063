// The edges of a town's areas and barriers, and where a way round them bends.
import { lengthBetween, type Point } from "../../geo/plane";
import { pointAlong, type Line } from "./Lines";

/** What an edge belongs to. A drawn shape is here for its corners only. */
export interface Owner {
  readonly kind: "land" | "solid" | "barrier" | "drawn";
  readonly speed: number;
  /** A higher area lies on top. */
  readonly layer: number;
  /** Given for mapped land. */
  readonly symbol?: number;
}

export interface Edge extends Line {
  readonly owner: Owner;
  /** Where the next edge ends. Undefined at the end of a line. */
  readonly next: Point | undefined;
  readonly isFirst: boolean;
}

/** Metres by which a way keeps off a corner. */
export const clearance = 0.3;

/** Streets often share their nodes with an outline. Moved by this hair, it has each of them on one side. */
const hair = { x: 0.00131, y: 0.00079 };

const isSame = (one: Point, other: Point): boolean => one.x === other.x && one.y === other.y;

/** The point that is `metres` past `to`, as seen from `from`. */
export const beyond = (from: Point, to: Point, metres: number): Point =>
  pointAlong({ from, to }, 1 + metres / lengthBetween(from, to));

export function edgesOf(given: readonly Point[], owner: Owner, isArea: boolean): Edge[] {
  const points = given
    .filter((point, index) => index === 0 || !isSame(point, given[index - 1]))
    .map(({ x, y }) => ({ x: x + hair.x, y: y + hair.y }));
  const endsWhereItBegan = points.length > 1 && isSame(points[0], points[points.length - 1]);
  if (endsWhereItBegan) points.pop();
  const count = points.length;
  if (count < 2) return [];
  if (isArea || endsWhereItBegan) {
    const at = (index: number): Point => points[index % count];
    return points.map((from, index) => ({
      from,
      to: at(index + 1),
      owner,
      next: at(index + 2),
      isFirst: false,
    }));
  }
  // A fence that stops a hand's breadth short of a wall leaves no gap.
  if (owner.kind === "barrier" && owner.speed === 0) {
    points[0] = beyond(points[1], points[0], clearance);
    points[count - 1] = beyond(points[count - 2], points[count - 1], clearance);
  }
  return points.slice(1).map((to, index) => ({
    from: points[index],
    to,
    owner,
    next: points.at(index + 2),
    isFirst: index === 0,
  }));
}

/** Just outside the bend at which an edge ends, or just past the ends of a line. */
export function cornersOf({ from, to, next = from, isFirst }: Edge): Point[] {
  const before = lengthBetween(from, to);
  const after = lengthBetween(to, next);
  const x = (to.x - from.x) / before + (to.x - next.x) / after;
  const y = (to.y - from.y) / before + (to.y - next.y) / after;
  const size = Math.sqrt(x * x + y * y);
  const corners = size > 1e-6 ? [{ x: to.x + (clearance * x) / size, y: to.y + (clearance * y) / size }] : [];
  return isFirst ? [...corners, beyond(to, from, clearance)] : corners;
}

/** Just to the left and to the right of a point of an edge. */
export function sidesOf(edge: Edge, share: number): [Point, Point] {
  const { x, y } = pointAlong(edge, share);
  const scale = clearance / lengthBetween(edge.from, edge.to);
  const east = scale * (edge.to.x - edge.from.x);
  const north = scale * (edge.to.y - edge.from.y);
  return [
    { x: x - north, y: y + east },
    { x: x + north, y: y - east },
  ];
}
