import { growBox, type Box } from "../../../geo/plane";
import type { Path } from "../vectorMap";
import { mitreLimit, type Shape } from "./drawing";

/** Around the points, handles and all. Without points its size is not finite. */
export function boxOfPaths(paths: readonly Pick<Path, "coordinates">[]): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { coordinates } of paths) {
    for (let at = 0; at < coordinates.length; at += 2) {
      left = Math.min(left, coordinates[at]);
      right = Math.max(right, coordinates[at]);
      top = Math.min(top, coordinates[at + 1]);
      bottom = Math.max(bottom, coordinates[at + 1]);
    }
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export const isFiniteBox = ({ x, y, width, height }: Box): boolean => Number.isFinite(x + y + width + height);

/** How far from its path a stroke can put ink. */
export function reachOfStroke(stroke: Shape["stroke"]): number {
  if (!stroke) return 0;
  const inHalfWidths = stroke.join === "mitre" ? mitreLimit : stroke.cap === "square" ? Math.SQRT2 : 1;
  return (inHalfWidths * stroke.width) / 2;
}

export const boxOfShape = ({ paths, stroke }: Shape): Box =>
  growBox(boxOfPaths(paths), reachOfStroke(stroke));

export function boxAroundBoxes(boxes: readonly Box[]): Box {
  return boxOfPaths(boxes.map(({ x, y, width, height }) => ({ coordinates: [x, y, x + width, y + height] })));
}

/** Around a box that has been turned about the origin. */
export function turnedBox({ x, y, width, height }: Box, angle: number): Box {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [middleX, middleY] = [x + width / 2, y + height / 2];
  const across = Math.abs(width * cos) + Math.abs(height * sin);
  const down = Math.abs(width * sin) + Math.abs(height * cos);
  return {
    x: middleX * cos - middleY * sin - across / 2,
    y: middleX * sin + middleY * cos - down / 2,
    width: across,
    height: down,
  };
}

/** Where they do not meet, it has no width or no height. */
export function sharedBox(one: Box, other: Box): Box {
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  const width = Math.max(0, Math.min(one.x + one.width, other.x + other.width) - x);
  return { x, y, width, height: Math.max(0, Math.min(one.y + one.height, other.y + other.height) - y) };
}

export function outlineOfBox({ x, y, width, height }: Box): Path {
  const coordinates = [x, y, x + width, y, x + width, y + height, x, y + height, x, y];
  return { coordinates, flags: [0, 0, 0, 0, 0], isClosed: true };
}
