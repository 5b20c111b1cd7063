import { InputError } from "../../event/InputError";
import { grouped } from "../../event/limits";
import type { Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { pointFlags, type MapObject, type Path, type VectorMap } from "../vector/vectorMap";
import { readColours } from "./readColours";
import { readGeoreference, readScale } from "./readGeoreference";
import type { FileObject } from "./readObject";
import { closed } from "./readPaths";
import { readSymbols, type FileSymbol } from "./readSymbols";
import { scanMapperFile } from "./scanMapperFile";
import { childOf, childrenOf, numberOf, type Tag } from "./tag";

/** What Mapper 0.9 writes. */
const newestVersion = 9;

const mostTemplatesNamed = 5;

const objectKinds = { point: "point", line: "path", area: "path", text: "text" } as const;

function withBareEnds(path: Path): Path {
  if (path.isClosed) return path;
  const isEnd = (point: number): boolean => point === 0 || point === path.flags.length - 1;
  return {
    ...path,
    flags: path.flags.map((flags, point) => (isEnd(point) ? flags & ~pointFlags.dash : flags)),
  };
}

function objectOf(
  object: FileObject,
  place: number,
  { symbol, isTurnable, hasBareEnds }: FileSymbol,
): MapObject {
  let { paths } = object;
  if (symbol.kind === "area") paths = paths.map(closed);
  if (hasBareEnds) paths = paths.map(withBareEnds);
  const drawn = { symbol: place, paths, angle: isTurnable ? object.angle : 0 };
  if (object.text) return { ...drawn, text: object.text };
  return isTurnable && object.patternOrigin ? { ...drawn, patternOrigin: object.patternOrigin } : drawn;
}

function leftOut(count: number, why: string): string[] {
  if (count === 0) return [];
  return [count === 1 ? `1 object ${why} was left out.` : `${grouped(count)} objects ${why} were left out.`];
}

function* withSymbols(
  given: readonly FileObject[],
  symbols: readonly FileSymbol[],
): Work<{ objects: MapObject[]; notes: string[] }> {
  const places = new Map(symbols.map(({ id }, place) => [id, place]));
  const objects: MapObject[] = [];
  let [unknown, shapeless] = [0, 0];
  for (const [index, object] of given.entries()) {
    const place = places.get(object.symbolId);
    if (place === undefined || objectKinds[symbols[place].symbol.kind] !== object.kind) unknown++;
    else if (object.paths.length === 0) shapeless++;
    else objects.push(objectOf(object, place, symbols[place]));
    if (index % 1000 === 999) yield turn;
  }
  const notes = [
    ...leftOut(unknown, "with an unknown symbol"),
    ...leftOut(shapeless, "with too few points or far off the paper"),
  ];
  return { objects, notes };
}

/** Other maps come first, as they may hold what the user expects to see. */
function templateNotes(root: Tag): string[] {
  const isMap = (name: string): number => Number(/\.(ocd|omap|xmap)$/i.test(name));
  const names = childrenOf(childOf(root, "templates"), "template")
    .map(({ attributes: { name, path } }) => (name || path?.split(/[\\/]/).pop() || "no name").slice(0, 100))
    .sort((one, other) => isMap(other) - isMap(one));
  if (names.length === 0) return [];
  const more =
    names.length > mostTemplatesNamed ? ` and ${grouped(names.length - mostTemplatesNamed)} more` : "";
  return [
    `The map's templates are other files, and are not shown: ${names.slice(0, mostTemplatesNamed).join(", ")}${more}.`,
  ];
}

/** A median, which a stray object does not move. */
function middleOf(objects: readonly MapObject[]): Point {
  const [x = 0, y = 0] = [0, 1].map((axis) =>
    Float64Array.from(objects, ({ paths }) => paths[0].coordinates[axis])
      .sort()
      .at(objects.length >> 1),
  );
  return { x, y };
}

/** The map in an .omap or .xmap file of OpenOrienteering Mapper. */
export function* readMapperMap(bytes: Uint8Array): Work<VectorMap> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "OMAP") {
    throw new InputError(
      "This is Mapper's obsolete binary format, from before version 0.5. Open it in Mapper 0.8 and save it again.",
    );
  }
  const { root, ...file } = yield* scanMapperFile(bytes);
  if (root.name !== "map" || !childOf(root, "symbols")) {
    throw new InputError("This is not a map of OpenOrienteering Mapper: it has no symbols.");
  }
  const scale = readScale(root);
  const { colours, colourOf } = readColours(root);
  const symbols = yield* readSymbols(root, colourOf);
  const { objects, notes } = yield* withSymbols(file.objects, symbols);
  const placing = yield* readGeoreference(root, middleOf(objects));
  if (numberOf(root, "version") > newestVersion) {
    notes.push("The map is from a newer Mapper than Time-O knows, so some of it may look wrong.");
  }
  return {
    format: "OpenOrienteering Mapper",
    scale,
    georeference: placing.georeference,
    colours,
    symbols: symbols.map(({ symbol }) => symbol),
    objects,
    objectCount: file.objects.length,
    notes: [...file.notes, ...notes, ...placing.notes, ...templateNotes(root)],
  };
}
