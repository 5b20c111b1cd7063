import { lengthBetween, type Point, type Segment } from "../../../geo/plane";
import type { Work } from "../../../work/work";
import type { Polyline } from "./Brush";

/** Millimetres. Lines are cut into pieces no longer than a bucket, so each lies in at most four. */
const bucketSide = 2;
/** A line that is longer than any paper is damage, and gets no more pieces for it. */
const mostPieces = 1000;
/** The sine of 30°. A path that meets a fence at less only strays over it while running alongside. */
const leastSlant = 0.5;
/** Millimetres. A path that goes on for less ends at the fence. */
const leastBeyond = 0.5;

function piecesOf(line: Polyline): Segment[] {
  const pieces: Segment[] = [];
  for (let at = 0; at + 2 < line.length; at += 2) {
    const [x, y, across, down] = [
      line[at],
      line[at + 1],
      line[at + 2] - line[at],
      line[at + 3] - line[at + 1],
    ];
    const count = Math.min(mostPieces, Math.ceil(Math.hypot(across, down) / bucketSide));
    const pointAt = (piece: number): Point => ({
      x: x + (across * piece) / count,
      y: y + (down * piece) / count,
    });
    for (let piece = 0; piece < count; piece++) pieces.push([pointAt(piece), pointAt(piece + 1)]);
  }
  return pieces;
}

function bucketsOf([from, to]: Segment): Set<number> {
  const bucketAt = (x: number, y: number): number =>
    Math.floor(x / bucketSide) * 2 ** 22 + Math.floor(y / bucketSide);
  return new Set([
    bucketAt(from.x, from.y),
    bucketAt(from.x, to.y),
    bucketAt(to.x, from.y),
    bucketAt(to.x, to.y),
  ]);
}

function crossingOf([from, to]: Segment, [first, last]: Segment): Point | undefined {
  const [x, y, otherX, otherY] = [to.x - from.x, to.y - from.y, last.x - first.x, last.y - first.y];
  const area = x * otherY - y * otherX;
  if (Math.abs(area) < leastSlant * Math.hypot(x, y) * Math.hypot(otherX, otherY)) return undefined;
  const share = ((first.x - from.x) * otherY - (first.y - from.y) * otherX) / area;
  const otherShare = ((first.x - from.x) * y - (first.y - from.y) * x) / area;
  // A crossing on the joint of two pieces must not be lost to rounding.
  const isOnBoth = [share, otherShare].every((each) => Math.abs(each - 0.5) < 0.500001);
  return isOnBoth ? { x: from.x + share * x, y: from.y + share * y } : undefined;
}

/** For each kind of path, where it is drawn right across barriers. */
export function* pathCrossings(
  kinds: readonly (readonly Polyline[])[],
  barriers: readonly Polyline[],
): Work<Point[][]> {
  const buckets = new Map<number, Segment[]>();
  for (const line of barriers) {
    for (const piece of piecesOf(line)) {
      for (const key of bucketsOf(piece)) if (!buckets.get(key)?.push(piece)) buckets.set(key, [piece]);
    }
    yield 200 * line.length;
  }
  const crossings: Point[][] = [];
  for (const paths of kinds) crossings.push(buckets.size > 0 ? yield* crossingsOf(paths, buckets) : []);
  return crossings;
}

function* crossingsOf(
  paths: readonly Polyline[],
  buckets: ReadonlyMap<number, readonly Segment[]>,
): Work<Point[]> {
  const crossings: Point[] = [];
  for (const line of paths) {
    const ends = [0, line.length - 2].map((at) => ({ x: line[at], y: line[at + 1] }));
    for (const piece of piecesOf(line)) {
      const near = [...bucketsOf(piece)].flatMap((key) => buckets.get(key) ?? []);
      for (const other of near) {
        const crossing = crossingOf(piece, other);
        if (crossing && ends.every((end) => lengthBetween(end, crossing) > leastBeyond))
          crossings.push(crossing);
      }
      yield 400 + 50 * near.length;
    }
  }
  return crossings;
}
