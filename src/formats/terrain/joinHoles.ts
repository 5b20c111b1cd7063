import type { Pair } from "../import/degreesOrMetres";

const westmostOf = (ring: readonly Pair[]): number =>
  ring.reduce((best, { x }, index) => (x < ring[best].x ? index : best), 0);

function joinHole(outline: readonly Pair[], hole: readonly Pair[]): readonly Pair[] {
  const { x, y } = hole[0];
  let [side, seamX] = [-1, -Infinity];
  outline.forEach((from, index) => {
    const to = outline[(index + 1) % outline.length];
    if (from.y > y === to.y > y) return;
    const crossing = from.x + ((y - from.y) * (to.x - from.x)) / (to.y - from.y);
    if (crossing <= x && crossing > seamX) [side, seamX] = [index, crossing];
  });
  if (side < 0) return outline;
  const seam = { x: seamX, y };
  return [...outline.slice(0, side + 1), seam, ...hole, hole[0], seam, ...outline.slice(side + 1)];
}

/**
 * An area with holes as one outline, which goes in to each hole and back out along a seam of no width. A seam
 * runs due west to the first edge it meets, so it never crosses the ground outside the area.
 */
export function joinHoles([outline, ...holes]: readonly (readonly Pair[])[]): readonly Pair[] {
  return holes
    .map((hole) => [...hole.slice(westmostOf(hole)), ...hole.slice(0, westmostOf(hole))])
    .sort((one, other) => one[0].x - other[0].x)
    .reduce(joinHole, outline);
}
