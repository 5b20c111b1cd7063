import type { Position } from "../event/event";
import { flattenAround } from "./flatten";
import type { Point, Size } from "./plane";

/** Positions in their true shape, north up, as large as fits in the middle of a frame. */
export function sketchPoints(positions: readonly Position[], frame: Size): Point[] {
  const points = positions.map((position) => flattenAround(positions[0]).toMetres(position));
  const [across, down] = (["x", "y"] as const).map((axis) => {
    const values = points.map((point) => point[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const perPixel = Math.max(across.span / frame.width, down.span / frame.height) || 1;
  return points.map(({ x, y }) => ({
    x: frame.width / 2 + (x - across.middle) / perPixel,
    y: frame.height / 2 - (y - down.middle) / perPixel,
  }));
}
