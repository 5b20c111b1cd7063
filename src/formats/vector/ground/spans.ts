// A bridge or a tunnel is drawn as two lines that face each other: its sides, or its mouths. Between them it is open.
import { lengthBetween, type Point } from "../../../geo/plane";
import type { Polyline } from "./Brush";

interface Side {
  readonly line: Polyline;
  readonly middle: Point;
  readonly along: Point;
  readonly length: number;
  nearest?: { readonly side: Side; readonly gap: number };
}

/** The cosine of about 30°. */
const leastAlike = 0.85;
/** Of a bridge's length. */
const widestDeck = 1.5;

function sideOf(line: Polyline): Side {
  const [first, last] = [0, line.length - 2].map((at) => ({ x: line[at], y: line[at + 1] }));
  const length = lengthBetween(first, last);
  const along = { x: (last.x - first.x) / length, y: (last.y - first.y) / length };
  return { line, middle: { x: (first.x + last.x) / 2, y: (first.y + last.y) / 2 }, along, length };
}

const alikeness = (one: Side, other: Side): number =>
  one.along.x * other.along.x + one.along.y * other.along.y;

function face(one: Side, other: Side): boolean {
  const shiftAlong = ({ along }: Side): number =>
    Math.abs((other.middle.x - one.middle.x) * along.x + (other.middle.y - one.middle.y) * along.y);
  const shift = Math.min(shiftAlong(one), shiftAlong(other));
  return Math.abs(alikeness(one, other)) > leastAlike && shift < Math.max(one.length, other.length) / 2;
}

const turned = (line: Polyline): Polyline => line.map((_, at) => line[line.length - 2 - at + 2 * (at % 2)]);

/**
 * The ring between each two lines that are one another's nearest, and at most `longest` apart.
 * Only a tunnel's may be much further apart than they are long.
 */
export function spansBetween(lines: readonly Polyline[], longest: number, areMouths: boolean): Polyline[] {
  const sides = lines.map(sideOf).filter(({ length }) => length > 0);
  sides.sort((one, other) => one.middle.x - other.middle.x);
  sides.forEach((one, index) => {
    for (let at = index + 1; at < sides.length && sides[at].middle.x - one.middle.x <= longest; at++) {
      const other = sides[at];
      const gap = lengthBetween(one.middle, other.middle);
      const widest = areMouths ? longest : Math.min(longest, widestDeck * Math.min(one.length, other.length));
      if (gap > widest || !face(one, other)) continue;
      if (gap < (one.nearest?.gap ?? Infinity)) one.nearest = { side: other, gap };
      if (gap < (other.nearest?.gap ?? Infinity)) other.nearest = { side: one, gap };
    }
  });
  const paired = new Set<Side>();
  return sides.flatMap((one) => {
    const other = one.nearest?.side;
    if (other?.nearest?.side !== one || paired.has(other)) return [];
    paired.add(one);
    return [[...one.line, ...(alikeness(one, other) > 0 ? turned(other.line) : other.line)]];
  });
}
