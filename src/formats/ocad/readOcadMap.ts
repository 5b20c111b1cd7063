import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import { counted, listed } from "../../report/words";
import type { Work } from "../../work/work";
import type { MapObject, VectorMap } from "../vector/vectorMap";
import { artworkKinds, artworkPart, layoutLayerOf } from "./artwork";
import { mapObjectsOf } from "./mapObjects";
import { OcadFile } from "./OcadFile";
import { tooMany } from "./OcadRecord";
import { countOf, mostPaths } from "./ocadPaths";
import { backgroundsOf, georeferenceOf, namesGrid, scaleOf } from "./ocadSetting";
import { paletteOf, type Palette } from "./palette";
import { codeOf, readSymbols } from "./symbols/readSymbols";
import { SymbolTable } from "./SymbolTable";

interface Objects {
  readonly objects: readonly MapObject[];
  /** The symbol's number of each object that is left out for want of one. */
  readonly unknown: readonly number[];
}

const newestVersion = 2018;
/** That of most forest maps. */
const usualScale = 15_000;
const effortOf = { entry: 100, object: 1000, point: 50 };

function* readObjects(file: OcadFile, palette: Palette, symbols: SymbolTable): Work<Objects> {
  const [objects, unknown]: [MapObject[], number[]] = [[], []];
  let [points, paths] = [0, 0];
  for (const entry of file.objects) {
    const object = file.readObject(entry);
    const colour = palette.ofArtwork.get(entry);
    if (entry.isHidden || (entry.symbol === artworkKinds.layout && colour === undefined)) continue;
    if ((points += countOf(object.points)) > limits.vectorPoints)
      throw tooMany(limits.vectorPoints, "points");
    const artwork = colour === undefined ? undefined : artworkPart(file, object, colour);
    const symbol = artwork ? symbols.placeOfArtwork(artwork) : symbols.placeOf(entry.symbol);
    if (symbol === undefined) unknown.push(entry.symbol);
    const read = symbol === undefined ? [] : mapObjectsOf(file, object, symbol, symbols);
    for (const drawn of read) {
      if (drawn.paths.length > 0) objects.push(drawn);
      if ((paths += drawn.paths.length) > mostPaths) throw tooMany(mostPaths, "lines and rings");
    }
    if (objects.length > limits.vectorObjects) throw tooMany(limits.vectorObjects, "objects");
    yield effortOf.object * read.length + effortOf.point * countOf(object.points);
  }
  return { objects, unknown };
}

/** A note that ends in some names, or none where there are none. */
const naming = (text: string, names: readonly string[]): string[] =>
  names.length > 0 ? [`${text}: ${listed([...new Set(names)])}.`] : [];

function symbolNotes(symbols: SymbolTable, { objects, unknown }: Objects): string[] {
  const missing = unknown.filter((number) => number > 0);
  const without = unknown.length - missing.length;
  const inUse = new Set(objects.map(({ symbol }) => symbol));
  const incomplete = symbols.all.flatMap(({ isIncomplete, symbol }, place) =>
    isIncomplete && !symbol.isHidden && inUse.has(place) ? symbol.code : [],
  );
  return [
    ...naming(
      `Left out ${counted(missing.length, "object")} whose symbol is unknown or damaged`,
      missing.map(codeOf),
    ),
    ...(without > 0 ? [`Left out ${counted(without, "object")} without a symbol.`] : []),
    ...naming("Symbols that are drawn only in part, since the file lacks a colour or a border", incomplete),
  ];
}

function backgroundNotes(file: OcadFile): string[] {
  const backgrounds = backgroundsOf(file);
  const shown = backgrounds.filter(({ isShown }) => isShown).map(({ name }) => name);
  const hidden = backgrounds.filter(({ isShown }) => !isShown).map(({ name }) => name);
  return [
    ...naming("Background maps are files of their own, and are not drawn", shown),
    ...naming("The file also names background maps that are hidden in OCAD", hidden),
  ];
}

/** The map in a file of OCAD 8 or later. Of a course project, that is what is drawn over its background map. */
export function* readOcadMap(bytes: Uint8Array): Work<VectorMap> {
  const file = new OcadFile(bytes);
  yield effortOf.entry * file.objects.length;
  const layout = layoutLayerOf(file);
  const palette = paletteOf(file, layout.entries);
  const symbols = new SymbolTable(readSymbols(file, palette.byNumber));
  const read = yield* readObjects(file, palette, symbols);
  const notes = [
    ...symbolNotes(symbols, read),
    ...naming("Pictures in the layout are not drawn", layout.pictures),
  ];
  const remarks = backgroundNotes(file);
  if (read.objects.length === 0)
    throw new InputError(["This OCAD file has nothing to draw.", ...notes, ...remarks].join(" "));
  const stated = scaleOf(file);
  if (!stated) notes.push(`The file states no scale, so 1:${grouped(usualScale)} is assumed.`);
  if (file.version > newestVersion)
    notes.push(`The file is from OCAD ${file.version}, and was read as OCAD ${newestVersion}.`);
  const [x, y] = read.objects[0].paths[0].coordinates;
  const georeference = georeferenceOf(file, { x, y });
  if (stated && !georeference && namesGrid(file))
    notes.push(
      "The file's georeference is wrong, so only its scale is used. It names a grid, but no place in it.",
    );
  return {
    format: `OCAD ${file.version}`,
    scale: stated ?? usualScale,
    georeference,
    colours: palette.colours,
    symbols: symbols.all.map(({ symbol }) => symbol),
    objects: read.objects,
    objectCount: file.objects.length,
    notes,
    remarks,
  };
}
