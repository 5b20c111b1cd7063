// The shapes of a map's objects, in straight pieces.
import type { Box } from "../../../geo/plane";
import { boxOfPaths } from "../draw/boxes";
import type { Figure, MapSymbol } from "../mapSymbol";
import { straightened } from "../polylines";
import { pointFlags, type MapObject, type Path } from "../vectorMap";
import type { Polyline } from "./Brush";

/** Millimetres: a sixth of the finest cell. */
const tolerance = 0.02;

export const ringsOf = ({ paths }: MapObject): Polyline[] =>
  paths.map((path) => straightened(path, tolerance).coordinates);

function withoutGaps({ coordinates, flags }: Path): Polyline[] {
  const lines: Polyline[] = [];
  let first = 0;
  flags.forEach((flag, point) => {
    if (point < flags.length - 1 && !(flag & pointFlags.gap)) return;
    if (point > first) lines.push(coordinates.slice(2 * first, 2 * point + 2));
    first = point + 1;
  });
  return lines;
}

/** The stretches that are drawn, so that a gap in a fence is a gate. */
export const linesOf = ({ paths }: MapObject): Polyline[] =>
  paths.flatMap((path) => withoutGaps(straightened(path, tolerance)));

export const boxAround = (lines: readonly Polyline[]): Box =>
  boxOfPaths(lines.map((coordinates) => ({ coordinates })));

function extremesOf(element: Figure[number]): Polyline[] {
  if (element.kind === "dot" || element.kind === "ring") {
    const { centre, radius } = element;
    return [[centre.x - radius, centre.y - radius, centre.x + radius, centre.y + radius]];
  }
  return element.paths.map((path) => straightened(path, tolerance).coordinates);
}

export const boxOfFigure = (figure: Figure): Box => boxAround(figure.flatMap(extremesOf));

/** The box of a point symbol around its own origin, at least `least` each way. */
export function figureBox({ parts }: MapSymbol, least: number): Box {
  const box = boxOfFigure(parts.flatMap((part) => (part.kind === "point" ? part.figure : [])));
  const [width, height] = [Math.max(least, box.width), Math.max(least, box.height)];
  return { x: box.x + (box.width - width) / 2, y: box.y + (box.height - height) / 2, width, height };
}

/** A point symbol's box where one of its objects stands. */
export function boxAt(
  { x, y, width, height }: Box,
  { paths: [{ coordinates }], angle }: MapObject,
): Polyline {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const corner = (across: number, down: number): number[] => [
    coordinates[0] + across * cos - down * sin,
    coordinates[1] + across * sin + down * cos,
  ];
  return [corner(x, y), corner(x + width, y), corner(x + width, y + height), corner(x, y + height)].flat();
}
