import { pointFlags, type Path } from "./vectorMap";

/** However long a curve is, so that a damaged one costs little. */
const mostPieces = 64;

/** Adds the points of the curve that begins at `first`, less that one. */
function addCurve(into: number[], points: Path["coordinates"], first: number, tolerance: number): void {
  const [x0, y0, x1, y1, x2, y2, x3, y3] = points.slice(2 * first, 2 * first + 8);
  // A cubic strays from its chords by at most 3/4 of its largest second difference, over the pieces squared.
  const bend = Math.max(
    Math.hypot(x0 - 2 * x1 + x2, y0 - 2 * y1 + y2),
    Math.hypot(x1 - 2 * x2 + x3, y1 - 2 * y2 + y3),
  );
  const pieces = Math.min(mostPieces, Math.ceil(Math.sqrt((0.75 * bend) / tolerance)));
  for (let piece = 1; piece < pieces; piece++) {
    const done = piece / pieces;
    const left = 1 - done;
    const [a, b, c, d] = [left ** 3, 3 * left * left * done, 3 * left * done * done, done ** 3];
    into.push(a * x0 + b * x1 + c * x2 + d * x3, a * y0 + b * y1 + c * y2 + d * y3);
  }
  into.push(x3, y3);
}

/** The same path in straight pieces that stray from its curves by at most `tolerance`. */
export function straightened(path: Path, tolerance: number): Path {
  const { coordinates: points, flags: given } = path;
  if (!given.some((flags) => flags & pointFlags.handle)) return path;
  const [coordinates, flags] = [[points[0], points[1]], [given[0]]];
  const lasting = pointFlags.gap | pointFlags.noLeftEdge | pointFlags.noRightEdge;
  for (let point = 1; point < given.length; point++) {
    if (given[point] & pointFlags.handle) {
      addCurve(coordinates, points, point - 1, tolerance);
      while (2 * flags.length < coordinates.length - 2) flags.push(given[point - 1] & lasting);
      point += 2;
    } else {
      coordinates.push(points[2 * point], points[2 * point + 1]);
    }
    flags.push(given[point]);
  }
  return { coordinates, flags, isClosed: path.isClosed };
}
