import type { Point } from "../../../geo/plane";
import { pointFlags, type Path } from "../vectorMap";

export interface Place extends Point {
  readonly angle: number;
}

/** A curve is measured in this many chords, which makes a half circle 0.3% too short. */
const chords = 12;
/** Lengths below this are rounding errors. */
export const hair = 1e-6;

const gapFlags = pointFlags.gap | pointFlags.noLeftEdge | pointFlags.noRightEdge;

/** De Casteljau's steps, each with a share of its own. Equal shares give a point of the curve. */
function blossom(values: readonly number[], at: number, one: number, two: number, three: number): number {
  const a = values[at] + (values[at + 2] - values[at]) * one;
  const b = values[at + 2] + (values[at + 4] - values[at + 2]) * one;
  const c = values[at + 4] + (values[at + 6] - values[at + 4]) * one;
  const [d, e] = [a + (b - a) * two, b + (c - b) * two];
  return d + (e - d) * three;
}

/** A path that is measured, so that places and parts of it can be had by their distance from its start. */
export class Track {
  readonly path: Path;
  readonly length: number;
  /** The points that are flagged as corner or dash, ends included. */
  readonly stops: { readonly distance: number; readonly flags: number }[] = [];
  /** For each chord: the point that starts its piece, its number in the piece, and the distance to its end. */
  readonly #firsts: number[] = [];
  readonly #numbers: number[] = [];
  readonly #ends: number[] = [];

  constructor(path: Path) {
    const { coordinates, flags } = path;
    let distance = 0;
    for (let point = 0; point < flags.length;) {
      if (flags[point] & (pointFlags.corner | pointFlags.dash))
        this.stops.push({ distance, flags: flags[point] });
      if (point === flags.length - 1) break;
      const isCurve = flags[point + 1] & pointFlags.handle;
      let [x, y] = [coordinates[2 * point], coordinates[2 * point + 1]];
      for (let chord = 0; chord < (isCurve ? chords : 1); chord++) {
        const share = (chord + 1) / chords;
        const nextX = isCurve
          ? blossom(coordinates, 2 * point, share, share, share)
          : coordinates[2 * point + 2];
        const nextY = isCurve
          ? blossom(coordinates, 2 * point + 1, share, share, share)
          : coordinates[2 * point + 3];
        const step = Math.sqrt((nextX - x) ** 2 + (nextY - y) ** 2);
        if (step < hair) continue;
        [x, y, distance] = [nextX, nextY, distance + step];
        this.#firsts.push(point);
        this.#numbers.push(chord);
        this.#ends.push(distance);
      }
      point += isCurve ? 3 : 1;
    }
    this.path = path;
    this.length = distance;
  }

  /** At a bend, the angle lies halfway between the two directions. The track must have a length. */
  placeAt(distance: number): Place {
    const isSeam = this.path.isClosed && (distance < hair || distance > this.length - hair);
    const before = this.#headingAt(isSeam ? this.length : distance - 2 * hair);
    const after = this.#headingAt(isSeam ? 0 : distance + 2 * hair);
    const [x, y] = this.#pointAt(...this.#locate(distance));
    return { x, y, angle: Math.atan2(before.y + after.y, before.x + after.x) };
  }

  /** Its curves stay curves, and its points keep their flags. On a ring, `from` may lie before the start. */
  part(from: number, to: number): Path {
    if (from < 0) {
      const [tail, head] = [this.part(this.length + from, this.length), this.part(0, to)];
      const coordinates = [...tail.coordinates, ...head.coordinates.slice(2)];
      return { coordinates, flags: [...tail.flags, ...head.flags.slice(1)], isClosed: false };
    }
    if (from < hair && to > this.length - hair) return this.path;
    const [[first, start], [last, end]] = [this.#locate(from + hair), this.#locate(to - hair)];
    const [coordinates, flags] = [this.#pointAt(first, start), [this.path.flags[first] & gapFlags]];
    for (let point = first; point <= last; point += this.#isCurve(point) ? 3 : 1) {
      const [early, late] = [point === first ? start : 0, point === last ? end : 1];
      if (this.#isCurve(point)) {
        coordinates.push(
          ...this.#blossom(point, early, early, late),
          ...this.#blossom(point, early, late, late),
        );
        flags.push(pointFlags.handle, pointFlags.handle);
      }
      coordinates.push(...this.#pointAt(point, late));
      flags.push(point === last ? 0 : this.path.flags[point + (this.#isCurve(point) ? 3 : 1)]);
    }
    return { coordinates, flags, isClosed: false };
  }

  #isCurve(point: number): boolean {
    return (this.path.flags[point + 1] & pointFlags.handle) !== 0;
  }

  /** The point that starts the piece at a distance, and how much of the piece is behind. */
  #locate(distance: number): [point: number, share: number] {
    const ends = this.#ends;
    let [low, high] = [0, ends.length - 1];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (ends[middle] < distance) low = middle + 1;
      else high = middle;
    }
    const start = low > 0 ? ends[low - 1] : 0;
    const share = Math.max(0, Math.min(1, (distance - start) / (ends[low] - start || 1)));
    const point = this.#firsts[low];
    return [point, this.#isCurve(point) ? (this.#numbers[low] + share) / chords : share];
  }

  #blossom(point: number, one: number, two: number, three: number): number[] {
    const { coordinates } = this.path;
    return [
      blossom(coordinates, 2 * point, one, two, three),
      blossom(coordinates, 2 * point + 1, one, two, three),
    ];
  }

  #pointAt(point: number, share: number): number[] {
    if (this.#isCurve(point)) return this.#blossom(point, share, share, share);
    const [x0, y0, x1, y1] = this.path.coordinates.slice(2 * point, 2 * point + 4);
    return [x0 + (x1 - x0) * share, y0 + (y1 - y0) * share];
  }

  /** Of length 1. It is taken over a short step, as a handle may lie on its point. */
  #headingAt(distance: number): Point {
    const [point, share] = this.#locate(distance);
    const [x0, y0] = this.#pointAt(point, Math.max(0, share - 0.001));
    const [x1, y1] = this.#pointAt(point, Math.min(1, share + 0.001));
    const step = Math.sqrt((x1 - x0) ** 2 + (y1 - y0) ** 2) || 1;
    return { x: (x1 - x0) / step, y: (y1 - y0) / step };
  }
}
