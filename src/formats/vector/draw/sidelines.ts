// Lines beside a path: the edges of a double line, and the outline of a tapered end.
import type { Stroke } from "../mapSymbol";
import { straightened } from "../polylines";
import type { Path } from "../vectorMap";
import { curveTolerance, mitreLimit } from "./drawing";
import { hair } from "./Track";

/** A bend of less than this many radians is part of a curve, and has no join of its own. */
const gentleBend = 0.35;

/** A straight piece, with its direction at length 1. */
interface Piece {
  readonly x: number;
  readonly y: number;
  readonly across: number;
  readonly down: number;
  readonly length: number;
}

function piecesOf(path: Path): Piece[] {
  const { coordinates } = straightened(path, curveTolerance);
  const pieces: Piece[] = [];
  for (let at = 2; at < coordinates.length; at += 2) {
    const [x, y] = [coordinates[at - 2], coordinates[at - 1]];
    const [across, down] = [coordinates[at] - x, coordinates[at + 1] - y];
    const length = Math.sqrt(across ** 2 + down ** 2);
    if (length > hair) pieces.push({ x, y, across: across / length, down: down / length, length });
  }
  return pieces;
}

/** Adds the way round the bend at the start of `after`, at `left` to the left of it. */
function addBend(into: number[], before: Piece, after: Piece, left: number, join: Stroke["join"]): void {
  const turn = Math.atan2(
    before.across * after.down - before.down * after.across,
    before.across * after.across + before.down * after.down,
  );
  const add = (share: number, distance: number): void => {
    const [cos, sin] = [Math.cos(turn * share), Math.sin(turn * share)];
    const [across, down] = [before.across * cos - before.down * sin, before.across * sin + before.down * cos];
    into.push(after.x + down * distance, after.y - across * distance);
  };
  const mitre = 1 / Math.cos(turn / 2);
  if (turn * left <= 0 || Math.abs(turn) < gentleBend) {
    // Inside a sharp bend the two edges meet far back, but never beyond the pieces themselves.
    const room = Math.hypot(left, Math.max(Math.abs(left), Math.min(before.length, after.length)));
    add(0.5, Math.sign(left) * Math.min(Math.abs(left) * mitre, room));
  } else if (join === "mitre" && mitre <= mitreLimit) {
    add(0.5, left * mitre);
  } else {
    const steps = join === "round" ? Math.ceil(Math.abs(turn) / gentleBend) : 1;
    for (let step = 0; step <= steps; step++) add(step / steps, left);
  }
}

/** `leftAt` is given the distance along the path. */
function sideOf(
  pieces: Piece[],
  isClosed: boolean,
  leftAt: (along: number) => number,
  join: Stroke["join"],
): number[] {
  const coordinates: number[] = [];
  const last = pieces.at(-1);
  if (!last) return coordinates;
  let along = 0;
  pieces.forEach((piece, index) => {
    addBend(coordinates, pieces[index - 1] ?? (isClosed ? last : piece), piece, leftAt(along), join);
    along += piece.length;
  });
  if (isClosed) return [...coordinates, coordinates[0], coordinates[1]];
  const end = { ...last, x: last.x + last.across * last.length, y: last.y + last.down * last.length };
  addBend(coordinates, last, end, leftAt(along), join);
  return coordinates;
}

const polyline = (coordinates: number[], isClosed: boolean): Path => ({
  coordinates,
  flags: new Array<number>(coordinates.length / 2).fill(0),
  isClosed,
});

/** The line at a distance to the left of a path, or to its right if that is below 0. */
export function beside(path: Path, left: number, join: Stroke["join"]): Path {
  return polyline(
    sideOf(piecesOf(path), path.isClosed, () => left, join),
    path.isClosed,
  );
}

/** The outline of a line whose width changes evenly from its start to its end. */
export function wedge(path: Path, startWidth: number, endWidth: number): Path {
  const pieces = piecesOf(path);
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const halfAt = (along: number): number => (startWidth + ((endWidth - startWidth) * along) / length) / 2;
  const outline = sideOf(pieces, false, halfAt, "round");
  const right = sideOf(pieces, false, (along) => -halfAt(along), "round");
  for (let at = right.length - 2; at >= 0; at -= 2) outline.push(right[at], right[at + 1]);
  return polyline([...outline, ...outline.slice(0, 2)], true);
}
