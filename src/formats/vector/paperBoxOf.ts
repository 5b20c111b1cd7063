import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { growBox, type Box } from "../../geo/plane";
import { boxAroundBoxes, boxOfPaths, isFiniteBox, turnedBox } from "./draw/boxes";
import { boxOfWriting } from "./draw/setText";
import { stencilsOf } from "./draw/stencilsOf";
import type { Figure, MapSymbol, SymbolPart } from "./mapSymbol";
import type { MapColour, MapObject, VectorMap } from "./vectorMap";

/** White paper around the ink. */
const margin = 2;
/** In ems: a little more than the small letters of a bold title are wide on average. */
const letterWidth = 0.65;
/** The bulk of a map is what is left without this share of its objects on each side. */
const outerShare = 0.02;
/** What lies farther from the bulk than twice its size, and than this, was put there by mistake. */
const nearestStray = 500;

function figuresOf(part: SymbolPart): Figure[] {
  if (part.kind === "point") return [part.figure];
  if (part.kind === "area")
    return part.patterns.flatMap((each) => (each.kind === "scatter" ? [each.figure] : []));
  if (part.kind === "text") return [];
  const { repeats, atCorners, atDashPoints, atStart, atEnd } = part;
  return [repeats?.figure, repeats?.between, atCorners, atDashPoints, atStart, atEnd].filter(
    (each) => !!each,
  );
}

function coloursOf(part: SymbolPart): (number | undefined)[] {
  const inFigures = figuresOf(part)
    .flat()
    .map((element) => (element.kind === "line" ? element.stroke : element).colour);
  if (part.kind === "point") return inFigures;
  if (part.kind === "text") return [part.colour, part.halo?.colour];
  if (part.kind === "line") return [part.stroke?.colour, ...inFigures];
  return [
    part.colour,
    ...part.patterns.map((each) => (each.kind === "hatch" ? each.colour : undefined)),
    ...inFigures,
  ];
}

const isInk = (colour: MapColour | undefined): boolean =>
  colour !== undefined && colour.opacity > 0 && colour.cmyk.some((share) => share > 0);

/** How far from an object's points its ink lies, text aside. */
export function reachOfSymbol({ parts }: MapSymbol): number {
  let reach = 0;
  for (const part of parts) {
    if (part.kind === "line")
      reach = Math.max(reach, Math.abs(part.edge?.distance ?? 0) + (part.stroke?.width ?? 0) / 2);
    if (part.kind === "area") continue;
    for (const figure of figuresOf(part)) reach = Math.max(reach, stencilsOf(figure)[0]?.reach ?? 0);
  }
  return reach;
}

/** Gives the box of an object of this symbol. Undefined for a symbol that leaves the paper white. */
function measurerOf(
  symbol: MapSymbol,
  colours: readonly MapColour[],
): ((object: MapObject) => Box) | undefined {
  const hasInk = (part: SymbolPart): boolean =>
    coloursOf(part).some((colour) => isInk(colours[colour ?? -1]));
  if (symbol.isHidden || !symbol.parts.some(hasInk)) return undefined;
  const type = symbol.parts.find((part) => part.kind === "text");
  const reach = reachOfSymbol(symbol);
  // A logo may lie far to one side of its point.
  const figures = symbol.parts.flatMap((part) => (part.kind === "point" ? stencilsOf(part.figure) : []));
  const figure = boxAroundBoxes(figures.map(({ box }) => box));
  return ({ paths, text, angle }) => {
    const [path] = paths;
    if (type && text && path) return boxOfWriting({ kind: "writing", text, type, path, angle }, letterWidth);
    const box = boxOfPaths(paths);
    if (symbol.kind !== "point") return growBox(box, reach);
    const turned = turnedBox(figure, angle);
    return { ...turned, x: box.x + turned.x, y: box.y + turned.y };
  };
}

function bulkOf(boxes: readonly Box[]): Box {
  const outer = Math.min(Math.ceil(outerShare * boxes.length), Math.floor(boxes.length / 10));
  const edge = (of: (box: Box) => number): number => new Float64Array(boxes.map(of)).sort()[outer];
  const [x, y] = [edge((box) => box.x), edge((box) => box.y)];
  return {
    x,
    y,
    width: -edge((box) => -box.x - box.width) - x,
    height: -edge((box) => -box.y - box.height) - y,
  };
}

const within = ({ x, y, width, height }: Box, boxes: readonly Box[]): Box[] =>
  boxes.filter(
    (box) => box.x >= x && box.y >= y && box.x + box.width <= x + width && box.y + box.height <= y + height,
  );

/** The box of `paperBoxOf`, and how many objects it leaves out because they reach far from all others. */
export function inkedPaperOf({ objects, symbols, colours }: VectorMap): { box: Box; strays: number } {
  const measurers = new Map<number, ReturnType<typeof measurerOf>>();
  const boxes: Box[] = [];
  for (const object of objects) {
    if (!measurers.has(object.symbol))
      measurers.set(object.symbol, measurerOf(symbols[object.symbol], colours));
    const box = measurers.get(object.symbol)?.(object);
    if (box && isFiniteBox(box)) boxes.push(box);
  }
  const most = limits.paperMillimetres - margin;
  const possible = within({ x: -most, y: -most, width: 2 * most, height: 2 * most }, boxes);
  if (possible.length === 0) throw new InputError("The map is empty: it has nothing that shows on paper.");
  const bulk = bulkOf(possible);
  const near = within(growBox(bulk, Math.max(nearestStray, 2 * bulk.width, 2 * bulk.height)), possible);
  return { box: growBox(boxAroundBoxes(near), margin), strays: boxes.length - near.length };
}

/** The part of the paper that has ink on it. Throws an `InputError` for a map without any. */
export const paperBoxOf = (map: VectorMap): Box => inkedPaperOf(map).box;
