import { usualSpeeds, type GroundSymbol, type MapStyle } from "../../event/ground";
import { packCells } from "../../event/groundCells";
import { InputError } from "../../event/InputError";
import { watched, type Work } from "../../work/work";
import type { Meaning } from "./colourMeanings";
import { layersOf, stepEffort, type Layers } from "./layers";
import { whyNoMap } from "./likeness";
import { mosaicOf, mostPixels, pixelsAt, type Mosaic, type PictureSheet } from "./mosaic";
import { paintLines } from "./paintLines";
import { paintMargins } from "./paintMargins";
import { paintPatterns } from "./paintPatterns";
import { symbolsOf, type Symbols } from "./patterns";
import { thinnestPen } from "./pen";
import { countsOf, tableOf, translated } from "./planes";
import type { GroundReading, ReadingOptions } from "./reading";

export type { PictureSheet };

/** Metres of ground under a small path's line: about 1 at 1:4000, and 2 or more from 1:7500. */
const widestSprintPen = 1.6;
const usualEffort = 14 * stepEffort;

/** Of the colours other than white: a sprint is run among houses and paving. */
const leastBuiltUp = 0.08;

function styleOf({ pen, colours }: Layers, { metresPerPixel }: Mosaic): MapStyle {
  const shareOf = (isCounted: (read: Meaning["read"]) => boolean): number =>
    colours.reduce((sum, { read, share }) => sum + (isCounted(read) ? share : 0), 0);
  const builtUp = shareOf((read) => ["road", "building", "outOfBounds"].includes(read));
  const isBuiltUp = builtUp > leastBuiltUp * shareOf((read) => read !== "forest");
  return isBuiltUp && pen * metresPerPixel < widestSprintPen ? "sprint" : "forest";
}

/** Only the symbols that occur, each with a name of its own, and the cells numbered to match. */
function usedSymbols(cells: Uint8Array, symbols: Symbols): { symbols: GroundSymbol[]; cells: Uint8Array } {
  const counts = countsOf(cells);
  const numbers = [...counts.keys()].filter((number) => counts[number] > 0);
  const used = numbers.flatMap((number) => symbols[number] ?? []);
  return {
    symbols: used.map((symbol, index) => {
      const earlier = used.slice(0, index).filter(({ name }) => name === symbol.name).length;
      return earlier > 0 ? { ...symbol, name: `${symbol.name} ${earlier + 1}` } : symbol;
    }),
    cells: translated(
      cells,
      tableOf((number) => numbers.indexOf(number)),
    ),
  };
}

function notesOn({ coarsening, metresPerPixel }: Mosaic, { pen }: Layers, hasMargins: boolean): string[] {
  const metres = (value: number): string => `${Number(value.toPrecision(2))} m`;
  const notes: string[] = [];
  if (coarsening > 1.02) {
    const sizes = `in cells of ${metres(metresPerPixel)}, not ${metres(metresPerPixel / coarsening)}`;
    notes.push(
      `The map has more than ${mostPixels / 1e6} million pixels, so it was read more coarsely: ${sizes}.`,
    );
  }
  if (pen <= thinnestPen) {
    const advice =
      coarsening > 1.02 ? "Crop the picture to the ground in use" : "Export the map at 150 dpi or more";
    notes.push(
      `Its lines are only about a pixel wide, so paths may be missed. ${advice} for a better reading.`,
    );
  }
  if (!hasMargins) {
    const advice = "Check that the map is placed right, and draw out of bounds where ways leave it.";
    notes.push(
      `Many places lie on what looks like blank paper, so all that is white counts as forest. ${advice}`,
    );
  }
  return notes;
}

function* read(
  sheets: readonly PictureSheet[],
  { style: givenStyle, places = [] }: ReadingOptions,
): Work<GroundReading> {
  const mosaic = yield* mosaicOf(sheets);
  const layers = yield* layersOf(mosaic);

  const style = givenStyle ?? styleOf(layers, mosaic);
  const known = symbolsOf(layers.colours, style);
  const painted = layers.areas.slice();
  yield* paintPatterns(painted, layers, known);
  const lines = yield* paintLines(painted, layers, known);
  const hasMargins = paintMargins(painted, layers, lines, pixelsAt(mosaic, places));
  yield stepEffort;
  const cause = whyNoMap(layers, painted);
  if (cause) throw new InputError(`This does not look like an orienteering map: ${cause}.`);
  const { symbols, cells } = usedSymbols(painted, known);
  const grid = {
    corners: mosaic.corners,
    columns: mosaic.width,
    rows: mosaic.height,
    cells: packCells(cells),
  };

  return {
    ground: { style, symbols, speeds: usualSpeeds({ style }), grid },
    notes: notesOn(mosaic, layers, hasMargins),
  };
}

/** The ground that a map's pictures show. Throws an InputError where they are no orienteering map. */
export function readGround(
  sheets: readonly PictureSheet[],
  options: ReadingOptions = {},
): Work<GroundReading> {
  return watched(read(sheets, options), (effort) =>
    options.onProgress?.(Math.min(0.98, effort / usualEffort)),
  );
}
