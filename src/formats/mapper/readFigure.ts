import type { Point } from "../../geo/plane";
import type { Element, Figure, Stroke } from "../vector/mapSymbol";
import type { ColourOf } from "./readColours";
import { readObject } from "./readObject";
import { closed, movedBy } from "./readPaths";
import { childOf, childrenOf, lengthOf, numberOf, type Tag } from "./tag";

const caps = ["flat", "round", "square"] as const;
const joins = ["bevel", "mitre", "round"] as const;

/** Of a `line_symbol`, unless it has no colour or no width. */
export function readStroke(line: Tag, colourOf: ColourOf): Stroke | undefined {
  const [colour, width] = [colourOf(line, "color"), lengthOf(line, "line_width")];
  if (colour === undefined || width === 0) return undefined;
  const cap = caps[numberOf(line, "cap_style")] ?? "flat";
  return { colour, width, cap, join: joins[numberOf(line, "join_style")] ?? "mitre" };
}

function dotAndRing(point: Tag, centre: Point, colourOf: ColourOf): Element[] {
  const [radius, width] = [lengthOf(point, "inner_radius"), lengthOf(point, "outer_width")];
  const [inner, outer] = [colourOf(point, "inner_color"), colourOf(point, "outer_color")];
  const elements: Element[] = [];
  if (inner !== undefined && radius > 0) elements.push({ kind: "dot", colour: inner, centre, radius });
  if (outer !== undefined && width > 0) {
    elements.push({ kind: "ring", colour: outer, centre, radius: radius + width / 2, width });
  }
  return elements;
}

function readElement(element: Tag, origin: Point, colourOf: ColourOf): Figure {
  const [symbol, object] = [childOf(element, "symbol"), childOf(element, "object")];
  const paths = object ? readObject(object).paths.map((path) => movedBy(path, origin)) : [];
  if (paths.length === 0) return [];
  const [x, y] = paths[0].coordinates;
  if (childOf(symbol, "point_symbol")) return readFigure(symbol, colourOf, { x, y });
  if (paths[0].flags.length < 2) return [];
  const line = childOf(symbol, "line_symbol");
  const stroke = line && readStroke(line, colourOf);
  if (stroke) return [{ kind: "line", stroke, paths }];
  const colour = colourOf(childOf(symbol, "area_symbol"), "inner_color");
  return colour === undefined ? [] : [{ kind: "area", colour, paths: paths.map(closed) }];
}

/** What a `symbol` with a `point_symbol` draws. */
export function readFigure(
  symbol: Tag | undefined,
  colourOf: ColourOf,
  origin: Point = { x: 0, y: 0 },
): Figure {
  const point = childOf(symbol, "point_symbol");
  if (!point) return [];
  return [
    ...dotAndRing(point, origin, colourOf),
    ...childrenOf(point, "element").flatMap((element) => readElement(element, origin, colourOf)),
  ];
}
