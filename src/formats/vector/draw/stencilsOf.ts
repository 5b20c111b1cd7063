import { growBox, type Point } from "../../../geo/plane";
import type { Element, Figure } from "../mapSymbol";
import { pointFlags, type Path } from "../vectorMap";
import { boxAroundBoxes, boxOfPaths, boxOfShape, isFiniteBox } from "./boxes";
import type { Shape, Stencil } from "./drawing";
import { runsOf } from "./runsOf";

/** How far a Bézier handle reaches for a quarter of a circle, in radii. */
const handle = (4 / 3) * (Math.SQRT2 - 1);
const unitCircle = [
  [1, 0],
  [1, handle, handle, 1, 0, 1],
  [-handle, 1, -1, handle, -1, 0],
  [-1, -handle, -handle, -1, 0, -1],
  [handle, -1, 1, -handle, 1, 0],
].flat();
/** Square millimetres: what costs as much to fill as a point of a path, and more than a canvas shows. */
const [areaOfPoint, largestArea] = [10, 250_000];
const circleFlags = Array.from({ length: 13 }, (_, point) => (point % 3 === 0 ? 0 : pointFlags.handle));

function circle({ x, y }: Point, radius: number): Path {
  const coordinates = unitCircle.map((value, at) => (at % 2 === 0 ? x : y) + radius * value);
  return { coordinates, flags: circleFlags, isClosed: true };
}

function shapeOf(element: Element): Shape {
  switch (element.kind) {
    case "dot":
      return { paths: element.radius > 0 ? [circle(element.centre, element.radius)] : [] };
    case "ring": {
      const stroke = { width: element.width, cap: "flat", join: "round" } as const;
      return { paths: [circle(element.centre, element.radius)], stroke };
    }
    case "line":
      return { paths: element.paths.flatMap((path) => runsOf(path, pointFlags.gap)), stroke: element.stroke };
    case "area":
      return { paths: element.paths };
  }
}

export const pointsIn = (paths: readonly Path[]): number =>
  paths.reduce((sum, { flags }) => sum + flags.length, 0);

/** With handles taken for corners, which is near enough for a tint. */
function inkedAreaOf({ paths, stroke }: Shape): number {
  let [length, doubleArea] = [0, 0];
  for (const { coordinates } of paths) {
    for (let at = 2; at < coordinates.length; at += 2) {
      const [x0, y0, x1, y1] = coordinates.slice(at - 2, at + 2);
      length += Math.hypot(x1 - x0, y1 - y0);
      doubleArea += x0 * y1 - x1 * y0;
    }
  }
  return stroke ? length * stroke.width : Math.abs(doubleArea) / 2;
}

/** A figure taken apart by colour. */
export function stencilsOf(figure: Figure): Stencil[] {
  const byColour = new Map<number, Shape[]>();
  for (const element of figure) {
    const shape = shapeOf(element);
    if (!isFiniteBox(boxOfShape(shape)) || (shape.stroke && shape.stroke.width <= 0)) continue;
    const { colour } = element.kind === "line" ? element.stroke : element;
    if (!byColour.get(colour)?.push(shape)) byColour.set(colour, [shape]);
  }
  const all = [...byColour.values()].flat();
  const box = boxAroundBoxes(
    all.map(({ paths, stroke }) => growBox(boxOfPaths(paths), (stroke?.width ?? 0) / 2)),
  );
  const { x, y, width, height } = boxAroundBoxes(all.map(boxOfShape));
  const reach = Math.hypot(Math.max(-x, x + width), Math.max(-y, y + height));
  const pointsOfSize = Math.floor(Math.min(width * height, largestArea) / areaOfPoint);
  return [...byColour].map(([colour, shapes]) => ({
    colour,
    shapes,
    box,
    reach,
    points: shapes.reduce((sum, { paths }) => sum + pointsIn(paths), pointsOfSize),
    inkedArea: shapes.reduce((sum, shape) => sum + inkedAreaOf(shape), 0),
  }));
}
