import { InputError } from "../../event/InputError";
import { grouped, limits } from "../../event/limits";
import { counted, listed } from "../../report/words";
import type { Work } from "../../work/work";
import type { MapColour, MapObject, VectorMap } from "../vector/vectorMap";
import { artworkKinds, artworkPart, ownColours, SymbolTable } from "./artwork";
import { mapObjectsOf } from "./mapObjects";
import { readColours } from "./ocadColours";
import { OcadFile, tooMany, type ObjectEntry } from "./OcadFile";
import { countOf } from "./ocadPaths";
import { backgroundsOf, georeferenceOf, scaleOf } from "./ocadSetting";
import { codeOf, readSymbols } from "./symbols/readSymbols";

interface Palette {
  readonly colours: readonly MapColour[];
  /** The place of each of the file's colours, by its number. */
  readonly byNumber: ReadonlyMap<number, number>;
  /** For artwork, which states either a colour's number or inks of its own. */
  readonly placeFor: (entry: ObjectEntry, stated: number) => number | undefined;
}

const newestVersion = 2018;
/** OCAD's own for a new map. */
const usualScale = 15_000;
const effortOf = { object: 1000, point: 50 };

/** The layout lies over the map, and imported drawings lie under it. */
function paletteOf(file: OcadFile): Palette {
  const [layout, images] = [ownColours(file, artworkKinds.layout), ownColours(file, artworkKinds.image)];
  const own = readColours(file);
  const colours = [...layout.colours, ...own.map(({ colour }) => colour), ...images.colours];
  if (colours.length > limits.vectorColours) throw tooMany(limits.vectorColours, "colours");
  // Reversed, so that the first of two colours with one number counts.
  const byNumber = new Map(
    own.map(({ number }, index) => [number, layout.colours.length + index] as const).reverse(),
  );
  function placeFor(entry: ObjectEntry, stated: number): number | undefined {
    if (entry.symbol === artworkKinds.graphic) return byNumber.get(stated);
    const image = images.places.get(entry);
    return image === undefined ? layout.places.get(entry) : layout.colours.length + own.length + image;
  }
  return { colours, byNumber, placeFor };
}

/** `unknown` has the symbol's number of each object that is left out for want of one. */
function* readObjects(
  file: OcadFile,
  palette: Palette,
  symbols: SymbolTable,
): Work<{ objects: MapObject[]; unknown: number[] }> {
  const [objects, unknown]: [MapObject[], number[]] = [[], []];
  let points = 0;
  for (const entry of file.objects) {
    const object = file.readObject(entry);
    if (entry.isHidden) continue;
    if ((points += countOf(object.points)) > limits.vectorPoints)
      throw tooMany(limits.vectorPoints, "points");
    const artwork =
      entry.symbol < 0 && artworkPart(file, object, (stated) => palette.placeFor(entry, stated));
    const symbol = artwork ? symbols.placeOfArtwork(artwork) : symbols.placeOf(entry.symbol);
    const read = symbol === undefined ? [] : mapObjectsOf(file, object, symbol, symbols);
    if (symbol === undefined) unknown.push(entry.symbol);
    objects.push(...read.filter(({ paths }) => paths.length > 0));
    if (objects.length > limits.vectorObjects) throw tooMany(limits.vectorObjects, "objects");
    yield effortOf.object * read.length + effortOf.point * countOf(object.points);
  }
  return { objects, unknown };
}

function symbolNotes(
  symbols: SymbolTable,
  objects: readonly MapObject[],
  unknown: readonly number[],
): string[] {
  const missing = unknown.filter((number) => number > 0);
  const without = unknown.length - missing.length;
  const inUse = new Set(objects.map(({ symbol }) => symbol));
  const incomplete = symbols.all.filter(
    ({ isIncomplete, symbol }, place) => isIncomplete && !symbol.isHidden && inUse.has(place),
  );
  return [
    missing.length > 0 &&
      `Left out ${counted(missing.length, "object")} whose symbol is unknown or damaged: ${listed([...new Set(missing)].map(codeOf))}.`,
    without > 0 && `Left out ${counted(without, "object")} without a symbol.`,
    incomplete.length > 0 &&
      `Drawn only in part, since the file lacks a colour or a border: ${listed(incomplete.map(({ symbol }) => `symbol ${symbol.code}`))}.`,
  ].filter((note) => note !== false);
}

function backgroundNotes(file: OcadFile): string[] {
  const backgrounds = backgroundsOf(file);
  const names = (wanted: boolean): string =>
    listed([...new Set(backgrounds.filter(({ isShown }) => isShown === wanted).map(({ name }) => name))]);
  return [
    names(true) && `Background maps are files of their own, and are not drawn: ${names(true)}.`,
    names(false) && `The file also names background maps that are hidden in OCAD: ${names(false)}.`,
  ].filter(Boolean);
}

/** The map in a file of OCAD 8 or later. Of a course project, that is what is drawn over its background map. */
export function* readOcadMap(bytes: Uint8Array): Work<VectorMap> {
  const file = new OcadFile(bytes);
  yield effortOf.object * file.objects.length;
  const palette = paletteOf(file);
  const symbols = new SymbolTable(readSymbols(file, palette.byNumber));
  const { objects, unknown } = yield* readObjects(file, palette, symbols);
  const notes = [...symbolNotes(symbols, objects, unknown), ...backgroundNotes(file)];
  if (objects.length === 0) throw new InputError(["This OCAD file has nothing to draw.", ...notes].join(" "));
  const stated = scaleOf(file);
  if (!stated) notes.push(`The file states no scale, so 1:${grouped(usualScale)} is assumed.`);
  if (file.version > newestVersion)
    notes.push(`The file is from OCAD ${file.version}, and was read as OCAD ${newestVersion}.`);
  const [x, y] = objects[0].paths[0].coordinates;
  const georeference = stated ? georeferenceOf(file, stated, { x, y }) : undefined;
  return {
    format: `OCAD ${file.version}`,
    scale: stated ?? usualScale,
    ...(georeference && { georeference }),
    colours: palette.colours,
    symbols: symbols.all.map(({ symbol }) => symbol),
    objects,
    objectCount: file.objects.length,
    notes,
  };
}
