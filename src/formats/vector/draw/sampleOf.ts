import { growBox, type Box } from "../../../geo/plane";
import { runToEnd } from "../../../work/work";
import type { MapSymbol, SymbolPart } from "../mapSymbol";
import { reachOfSymbol } from "../paperBoxOf";
import type { MapObject, Path, VectorMap } from "../vectorMap";
import { boxAroundBoxes, isFiniteBox, outlineOfBox } from "./boxes";
import type { Drawing } from "./drawing";
import { drawingWithin } from "./drawingOf";
import { stencilsOf } from "./stencilsOf";

/** The side of the smallest sample, so that small symbols keep their sizes relative to each other. */
const leastSide = 3;
/** Lines and patterns are cut off here, even if they have not yet come round again. */
const mostSide = 12;

/** The length in which a part shows what it is like. */
function sideFor(part: SymbolPart): number {
  if (part.kind === "area")
    return 2 * part.patterns.reduce((most, { spacing }) => Math.max(most, spacing), 0);
  if (part.kind !== "line") return 0;
  const { dashes, repeats } = part;
  if (dashes) return 2 * dashes.inGroup * (dashes.length + dashes.gap);
  return repeats ? repeats.spacing + 2 * repeats.endLength : 0;
}

function squareAround({ x, y, width, height }: Box, least: number): Box {
  const side = Math.max(width, height, least);
  return { x: x + (width - side) / 2, y: y + (height - side) / 2, width: side, height: side };
}

const origin: Path = { coordinates: [0, 0], flags: [0], isClosed: false };
const nothing: Box = { x: 0, y: 0, width: 0, height: 0 };

function specimenOf(symbol: MapSymbol): { box: Box } & Pick<MapObject, "paths" | "text"> {
  const side = symbol.parts.reduce(
    (most, part) => Math.min(mostSide, Math.max(most, sideFor(part) || 0)),
    leastSide,
  );
  const reach = reachOfSymbol(symbol) || 0;
  switch (symbol.kind) {
    case "point": {
      const stencils = symbol.parts.flatMap((part) => (part.kind === "point" ? stencilsOf(part.figure) : []));
      const box = boxAroundBoxes(stencils.map(({ box }) => box));
      return {
        paths: [origin],
        box: squareAround(isFiniteBox(box) ? growBox(box, 0.2) : nothing, leastSide),
      };
    }
    case "line": {
      const { x, width } = squareAround(nothing, Math.max(side, 3 * reach));
      const line = { coordinates: [x, 0, -x, 0], flags: [0, 0], isClosed: false };
      return { paths: [line], box: squareAround(nothing, 1.1 * width) };
    }
    case "area": {
      const box = squareAround(nothing, side);
      return { paths: [outlineOfBox(box)], box: growBox(box, reach) };
    }
    case "text": {
      const size = symbol.parts.find((part) => part.kind === "text")?.size || leastSide;
      const text = { content: "Aa", across: "centre", down: "baseline" } as const;
      return { paths: [origin], text, box: squareAround({ ...nothing, y: -0.35 * size }, 1.6 * size) };
    }
  }
}

/** A square drawing of one symbol, for a list of them. `viewOfBox` fits its box to a canvas. */
export function sampleOf(
  { colours, symbols }: Pick<VectorMap, "colours" | "symbols">,
  index: number,
): Drawing {
  const symbol = { ...symbols[index], isHidden: false };
  const { box, ...specimen } = specimenOf(symbol);
  return runToEnd(
    drawingWithin({ colours, symbols: [symbol], objects: [{ symbol: 0, angle: 0, ...specimen }] }, box),
  );
}
