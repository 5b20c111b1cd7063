import type { Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import { piecesOf, type Ground, type Piece, type Spot } from "./Ground";

/** A point at which a fastest way may bend. One with a `piece` may be slid along it. */
export interface Waypoint extends Spot {
  readonly piece?: Piece;
}

export interface Waypoints {
  readonly all: readonly Waypoint[];
  /** Neighbours along one side of a shape, by their numbers. */
  readonly chained: readonly (readonly [number, number])[];
}

/** Metres by which a waypoint keeps clear of an outline or a fence, so that it is always on one side. */
const clearance = 0.02;

const headingOf = ({ from, to, length }: Piece): Point => ({
  x: (to.x - from.x) / length,
  y: (to.y - from.y) / length,
});

/** The point `along` a piece and `aside` to its left. */
function beside(piece: Piece, along: number, aside: number): Point {
  const { x, y } = headingOf(piece);
  return { x: piece.from.x + along * x - aside * y, y: piece.from.y + along * y + aside * x };
}

/** Beside the end of a piece: one point where the next turns gently, else one past the end. */
function corner(piece: Piece, next: Piece | undefined, aside: number): { point: Point; isGentle: boolean } {
  const [heading, onward] = [headingOf(piece), next && headingOf(next)];
  const straightness = onward ? heading.x * onward.x + heading.y * onward.y : -1;
  if (!onward || straightness < 0.1) {
    return { point: beside(piece, piece.length + 0.9 * Math.abs(aside), aside), isGentle: false };
  }
  const turn = heading.x * onward.y - heading.y * onward.x;
  return { point: beside(piece, piece.length - (aside * turn) / (1 + straightness), aside), isGentle: true };
}

/** Points all round the crossing of two pieces, where the upper may have cut a corner into the lower. */
function roundCrossing(piece: Piece, other: Piece): Point[] {
  const [one, two] = [headingOf(piece), headingOf(other)];
  const sine = one.x * two.y - one.y * two.x;
  const [x, y] = [other.from.x - piece.from.x, other.from.y - piece.from.y];
  const [along, alongOther] = [(x * two.y - y * two.x) / sine, (x * one.y - y * one.x) / sine];
  const isOn = (reach: number, { length }: Piece): boolean =>
    reach >= -clearance && reach <= length + clearance;
  if (Math.abs(sine) < 1e-3 || !isOn(along, piece) || !isOn(alongOther, other)) return [];
  const at = beside(piece, along, 0);
  // On a path the points stay on it, and lie either side of what it crosses.
  const steps = (crossed: Piece, ways: number[]): number[] =>
    crossed.kind === "path" ? [0] : ways.map((way) => (way * clearance) / Math.abs(sine));
  // The steps are uneven, so that no two points face each other exactly across the crossing.
  return steps(other, [-1.1, 0.9]).flatMap((first) =>
    steps(piece, [-0.83, 1.21]).map((second) => ({
      x: at.x + first * one.x + second * two.x,
      y: at.y + first * one.y + second * two.y,
    })),
  );
}

/** The nearest point of each path and outline within `reach`, since waypoints may be too far apart to serve. */
export function footholdsNear(ground: Ground, point: Point, reach: number): Waypoint[] {
  return ground.piecesNear(point, point, reach).flatMap((piece) => {
    const heading = headingOf(piece);
    const along = (point.x - piece.from.x) * heading.x + (point.y - piece.from.y) * heading.y;
    if (piece.kind === "fence" || along < 0 || along > piece.length) return [];
    return (piece.kind === "path" ? [0] : [clearance, -clearance])
      .map((aside) => beside(piece, along, aside))
      .filter((foot) => Math.hypot(foot.x - point.x, foot.y - point.y) < reach)
      .map((foot) => ({ ...ground.spotAt(foot), piece }));
  });
}

/** A fastest way is straight except at corners, on outlines and on paths. These are points on all of those. */
export function* waypointsOf(ground: Ground, spacing: number): Work<Waypoints> {
  const all: Waypoint[] = [];
  const chained: [number, number][] = [];
  const add = (point: Point, piece?: Piece, mirror?: Point): number => {
    const { x, y, areas } = ground.spotAt(point);
    const speed = ground.speedAt({ x, y, areas });
    // A way along an outline keeps to its faster side, and has no reason to bend where both are alike.
    if (speed === 0 || (mirror && speed <= 1.001 * ground.speedAt(ground.spotAt(mirror)))) return -1;
    return all.push({ x, y, areas, piece }) - 1;
  };

  for (const [layer, shape] of ground.shapes.entries()) {
    const pieces = piecesOf(shape, layer);
    const isPath = pieces[0]?.kind === "path";
    // Unequal, so that no line between waypoints runs exactly through a point where two shapes touch.
    for (const aside of isPath
      ? [0]
      : [clearance * (1 + (layer % 7) / 29), -clearance * (1.07 + (layer % 5) / 31)]) {
      const chain: number[] = [];
      let isGentle = false;
      for (const [index, piece] of pieces.entries()) {
        if (!isGentle && !(isPath && index > 0))
          chain.push(add(beside(piece, -0.8 * Math.abs(aside), aside)));
        const parts = Math.ceil(piece.length / (shape.speed === 0 ? 2 * spacing : spacing));
        for (let part = 1; part < parts; part++) {
          const along = (piece.length * part) / parts;
          chain.push(
            add(
              beside(piece, along, aside),
              piece,
              piece.kind === "outline" ? beside(piece, along, -aside) : undefined,
            ),
          );
        }
        const next = pieces.at(shape.kind === "area" ? (index + 1) % pieces.length : index + 1);
        const end = corner(piece, next, aside);
        const mirror =
          piece.kind === "outline" && end.isGentle ? corner(piece, next, -aside).point : undefined;
        chain.push(add(end.point, piece, mirror));
        isGentle = end.isGentle;
        yield ground.takeEffort();
      }
      chain.forEach((waypoint, index) => {
        const before = chain.at(index - 1) ?? -1;
        if (waypoint >= 0 && before >= 0 && (index > 0 || shape.kind === "area"))
          chained.push([before, waypoint]);
      });
    }
  }

  for (const piece of ground.pieces) {
    for (const other of ground.piecesNear(piece.from, piece.to)) {
      if (other.layer <= piece.layer) continue;
      for (const point of roundCrossing(piece, other)) add(point, piece.kind === "path" ? piece : other);
    }
    yield ground.takeEffort();
  }
  return { all, chained };
}
