// Cutting lines and rings to a box. A point that stays is the same object as before.
import { gapToBox, type Box, type Point } from "../../geo/plane";

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + share * (to.x - from.x),
  y: from.y + share * (to.y - from.y),
});

/** For each side of a box, how far within it a point lies. */
const depthsIn = ({ x, y, width, height }: Box): ((point: Point) => number)[] => [
  (point) => point.x - x,
  (point) => x + width - point.x,
  (point) => point.y - y,
  (point) => y + height - point.y,
];

const isWithin = (points: readonly Point[], box: Box): boolean =>
  points.every((point) => gapToBox(point, box) === 0);

/** The stretches of a line that lie in the box. */
export function clipLine(points: readonly Point[], box: Box): (readonly Point[])[] {
  if (isWithin(points, box)) return [points];
  const depths = depthsIn(box);
  const stretches: Point[][] = [];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    let [enters, leaves] = [0, 1];
    for (const depthOf of depths) {
      const [before, after] = [depthOf(from), depthOf(to)];
      if (before < 0) enters = after < 0 ? 1 : Math.max(enters, before / (before - after));
      else if (after < 0) leaves = Math.min(leaves, before / (before - after));
    }
    if (enters >= leaves) continue;
    const first = enters > 0 ? between(from, to, enters) : from;
    if (stretches.at(-1)?.at(-1) !== first) stretches.push([first]);
    stretches.at(-1)?.push(leaves < 1 ? between(from, to, leaves) : to);
  }
  return stretches;
}

/** The rings of an area as far as it lies in the box. None repeats its first point. */
export function clipRings(rings: readonly (readonly Point[])[], box: Box): (readonly Point[])[] {
  const clip = (ring: readonly Point[], depthOf: (point: Point) => number): readonly Point[] =>
    ring.flatMap((to, index) => {
      const from = ring[(index || ring.length) - 1];
      const [before, after] = [depthOf(from), depthOf(to)];
      const crossing = before < 0 === after < 0 ? [] : [between(from, to, before / (before - after))];
      return after < 0 ? crossing : [...crossing, to];
    });
  return rings
    .map((ring) => (isWithin(ring, box) ? ring : depthsIn(box).reduce(clip, ring)))
    .filter((ring) => ring.length > 2);
}
