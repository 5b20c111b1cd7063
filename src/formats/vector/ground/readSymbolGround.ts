import { correctedSymbol } from "../../../event/edits/groundSymbolEdits";
import { usualSpeeds, type GroundSymbol, type MapStyle } from "../../../event/ground";
import { packCells } from "../../../event/groundCells";
import { InputError } from "../../../event/InputError";
import { limits } from "../../../event/limits";
import { distance } from "../../../geo/distance";
import { moveCorners, pixelCorners } from "../../../geo/placing/corners";
import { paperFrame, type PaperSheet } from "../../../geo/placing/paperSheet";
import type { Box } from "../../../geo/plane";
import { until, type Work } from "../../../work/work";
import type { GroundReading, ReadingOptions } from "../../ground/reading";
import type { VectorMap } from "../vectorMap";
import { Brush, type Plane } from "./Brush";
import { features, isClosed } from "./features";
import { layersOf, type Layer } from "./layers";
import { boxOfSquares, isMapped, mappedArea, squareKinds } from "./mappedArea";
import { NoGround } from "./NoGround";
import { ringsOf } from "./outlines";
import { paintLayers, type Coat } from "./paintLayers";

const largestSprintScale = 5000;
/** Millimetres on paper. A sprint's narrowest passage is 0.4 wide, and must keep two cells between its outlines. */
const cellSides: Readonly<Record<MapStyle, number>> = { sprint: 0.125, forest: 0.15 };
/** What a byte can number. */
const mostValues = 256;
/** Some minutes, and hundreds of times what a real map takes. */
const mostEffort = 3e10;

/** The paper itself, where nothing is drawn. Their places in this list are their cells' numbers. */
const blanks = [
  { name: "White within the map", colour: "#ffffff", read: "forest" },
  { name: "Margins, legends and logos", colour: "#ffffff", read: "offMap" },
] as const satisfies GroundSymbol[];
const [white, margin] = blanks.keys();

/** Layers that are ground come first, and of those one of each class, for the rest to share if numbers run out. */
function inOrderOfCells(layers: readonly Layer[]): Layer[] {
  const firsts = new Map(layers.toReversed().map((layer) => [layer.meaning, layer]));
  const isCrowded = layers.filter(({ meaning }) => meaning !== "nothing").length + blanks.length > mostValues;
  const rankOf = (layer: Layer): number =>
    layer.meaning === "nothing" ? 2 : Number(isCrowded && firsts.get(layer.meaning) !== layer);
  return layers.toSorted((one, other) => rankOf(one) - rankOf(other));
}

function coatsOf(layers: readonly Layer[]): Coat[] {
  return layers.flatMap(({ meaning, ...layer }, index) => {
    if (meaning === "nothing") return [];
    const place =
      blanks.length + index < mostValues ? index : layers.findIndex((other) => other.meaning === meaning);
    return { ...layer, meaning, value: blanks.length + place };
  });
}

function planeOver(box: Box, style: MapStyle): Plane {
  let side = Math.max(cellSides[style], Math.sqrt((box.width * box.height) / limits.groundCells));
  while (Math.ceil(box.width / side) * Math.ceil(box.height / side) > limits.groundCells) side *= 1.002;
  const [width, height] = [Math.ceil(box.width / side), Math.ceil(box.height / side)];
  return { origin: { x: box.x, y: box.y }, side, width, height, cells: new Uint8Array(width * height) };
}

function* paintMargins({ cells, width, height, origin, side }: Plane, squares: Plane): Work {
  const squareAt = (axis: "x" | "y", cell: number, count: number): number =>
    Math.min(
      count - 1,
      Math.floor((origin[axis] + (cell + 0.5) * side - squares.origin[axis]) / squares.side),
    );
  const columns = Int32Array.from({ length: width }, (_, column) => squareAt("x", column, squares.width));
  for (let row = 0, cell = 0; row < height; row++) {
    const kinds = squares.cells.subarray(squareAt("y", row, squares.height) * squares.width);
    for (let column = 0; column < width; column++, cell++) {
      const kind = kinds[columns[column]];
      if (kind === squareKinds.beyond || (kind === squareKinds.rim && cells[cell] === white))
        cells[cell] = margin;
    }
    yield 2 * width;
  }
}

/** Where its objects lie bears on a symbol's doubt: with none on the map its meaning is of no account. */
function doubtOf({ doubt, objects, feature }: Layer, squares: Plane): string | undefined {
  const onMap = objects.filter(({ paths: [{ coordinates }] }) =>
    isMapped(squares, { x: coordinates[0], y: coordinates[1] }),
  ).length;
  if (feature === "cover" || (onMap > 0 && doubt)) return doubt;
  const isStray = onMap > 0 && onMap < objects.length / 3 && isClosed(features[feature].meaning);
  return isStray ? "Most of its objects lie outside the map, so it may be that of a logo." : undefined;
}

function symbolOf(layer: Layer, { colours }: VectorMap, squares: Plane): GroundSymbol {
  const { name, look, feature } = layer;
  const doubt = doubtOf(layer, squares);
  return {
    name,
    colour: colours[look.colour].screen,
    read: features[feature].meaning,
    ...(doubt && { doubt }),
  };
}

function notesOn(
  standard: string,
  symbols: readonly GroundSymbol[],
  coarseMetres: number | undefined,
): string[] {
  const doubtful = symbols.filter(({ doubt, corrected }) => doubt && !corrected).length;
  const notes = [`Its symbols are numbered as in ${standard}.`];
  if (doubtful > 0) notes.push(`The meaning of ${doubtful} of them is in doubt.`);
  if (coarseMetres !== undefined) {
    const size = Number(coarseMetres.toPrecision(2));
    notes.push(
      `The map is so large that it was read in cells of ${size} m, so narrow passages may be closed.`,
    );
  }
  return notes;
}

function* read(map: VectorMap, sheet: PaperSheet, options: ReadingOptions): Work<GroundReading> {
  const {
    style = map.scale <= largestSprintScale ? "sprint" : "forest",
    places = [],
    corrections,
    onProgress,
  } = options;
  const { toPaper, toPosition } = paperFrame(sheet);
  const found = layersOf(map, style, corrections);
  const layers = inOrderOfCells(found.layers);
  const squares = yield* mappedArea(sheet.paper, found, style, places.map(toPaper));
  const box = boxOfSquares(squares);
  if (!(box.width > 0))
    throw new NoGround("None of the map’s symbols shows terrain, so there is no ground to read.");
  onProgress?.(0.3);

  const plane = planeOver(box, style);
  const coats = coatsOf(layers);
  const metresPerMillimetre = distance(sheet.corners[0], sheet.corners[1]) / sheet.paper.width;
  const byValue = [...blanks.map(({ read: meaning }) => ({ meaning })), ...coats];
  yield* paintLayers(coats, { plane, style, metresPerMillimetre, byValue });
  for (const cover of found.covers) new Brush(plane, margin).fill(ringsOf(cover));
  yield* paintMargins(plane, squares);
  onProgress?.(0.7);

  const symbols = [...blanks, ...layers.map((layer) => symbolOf(layer, map, squares))].map((symbol) =>
    correctedSymbol(symbol, corrections?.get(symbol.name)),
  );
  const { origin, side, width: columns, height: rows, cells } = plane;
  const corners = moveCorners(pixelCorners(plane), ({ x, y }) =>
    toPosition({ x: origin.x + x * side, y: origin.y + y * side }),
  );
  const kind = { style, readFrom: "symbols" } as const;
  const isCoarse = side > 1.5 * cellSides[style];
  return {
    ground: {
      ...kind,
      symbols,
      speeds: usualSpeeds(kind),
      grid: { corners, columns, rows, cells: packCells(cells) },
    },
    notes: notesOn(found.numbering.names[style], symbols, isCoarse ? side * metresPerMillimetre : undefined),
  };
}

/** The ground that a map's own symbols show. Throws NoGround where none of them is terrain. */
export function* readSymbolGround(
  map: VectorMap,
  sheet: PaperSheet,
  options: ReadingOptions = {},
): Work<GroundReading> {
  const reading = yield* until(read(map, sheet, options), (effort) => effort > mostEffort);
  if (reading) return reading;
  throw new InputError(
    "The map’s objects lie over one another so many times that its ground cannot be read.",
  );
}
