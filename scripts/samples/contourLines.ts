import { contours } from "d3-contour";
import simplify from "simplify-js";
import { mapSize, type Point } from "./ground";
import { heightAt } from "./heightAt";

export const contourInterval = 5;

const cell = 8;
// Rings are closed along the edge of the grid, so that edge has to lie well off the map.
const margin = 8 * cell;

/** The closed contours of the club night's ground, with their heights in metres. */
export function contourLines(): { height: number; rings: Point[][] }[] {
  const columns = Math.ceil((mapSize.width + 2 * margin) / cell);
  const rows = Math.ceil((mapSize.height + 2 * margin) / cell);
  const onGround = (column: number, row: number): Point => [column * cell - margin, row * cell - margin];
  const heights = Array.from({ length: columns * rows }, (_, index) =>
    heightAt(onGround((index % columns) + 0.5, Math.floor(index / columns) + 0.5)),
  );
  const levels = Array.from({ length: 30 }, (_, index) => index * contourInterval);
  const thinned = (ring: number[][]): Point[] =>
    simplify(
      ring.map(([x, y]) => ({ x, y })),
      0.12,
      true,
    )
      .slice(1)
      .map(({ x, y }) => onGround(x, y));
  return contours()
    .size([columns, rows])
    .thresholds(levels)(heights)
    .map(({ value, coordinates }) => ({
      height: value,
      rings: coordinates
        .flat()
        .map(thinned)
        .filter((ring) => ring.length > 8),
    }))
    .filter(({ rings }) => rings.length > 0);
}
