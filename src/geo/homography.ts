import type { Point, Size } from "./plane";

/** The rows of a 3 × 3 projective map, which takes (x, y, 1) to (x′w, y′w, w). */
type Row = readonly [number, number, number];
export type Homography = readonly [Row, Row, Row];

/**
 * Takes a picture of the given size to four corners: top left, top right, bottom right, bottom left.
 * Undefined where the corners enclose no convex shape, so that no view of a picture fits them.
 */
export function homography({ width, height }: Size, corners: readonly Point[]): Homography | undefined {
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const right = { x: topRight.x - bottomRight.x, y: topRight.y - bottomRight.y };
  const bottom = { x: bottomLeft.x - bottomRight.x, y: bottomLeft.y - bottomRight.y };
  // How far the shape is from a parallelogram, which needs no perspective.
  const skew = { x: topLeft.x - bottomLeft.x - right.x, y: topLeft.y - bottomLeft.y - right.y };
  const area = right.x * bottom.y - bottom.x * right.y;
  const across = (skew.x * bottom.y - bottom.x * skew.y) / area;
  const down = (right.x * skew.y - skew.x * right.y) / area;
  if (area === 0 || !(Math.min(across, down, across + down) > -1)) return undefined;

  const row = (axis: "x" | "y"): Row => [
    (topRight[axis] * (1 + across) - topLeft[axis]) / width,
    (bottomLeft[axis] * (1 + down) - topLeft[axis]) / height,
    topLeft[axis],
  ];
  return [row("x"), row("y"), [across / width, down / height, 1]];
}

export function projected([across, down, depth]: Homography, { x, y }: Point): Point {
  const scale = depth[0] * x + depth[1] * y + depth[2];
  return {
    x: (across[0] * x + across[1] * y + across[2]) / scale,
    y: (down[0] * x + down[1] * y + down[2]) / scale,
  };
}

/** The adjugate, as the scale of a homography does not matter. */
export function inverseOf([[a, b, c], [d, e, f], [g, h, i]]: Homography): Homography {
  return [
    [e * i - f * h, c * h - b * i, b * f - c * e],
    [f * g - d * i, a * i - c * g, c * d - a * f],
    [d * h - e * g, b * g - a * h, a * e - b * d],
  ];
}
