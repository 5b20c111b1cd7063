import { InputError } from "../../event/InputError";
import { grouped } from "../../event/limits";
import type { Work } from "../../work/work";
import type { VectorMap } from "../vector/vectorMap";
import { drawnObjects, whereaboutsOf } from "./drawnObjects";
import { readColours } from "./readColours";
import { readGeoreference, readScale } from "./readGeoreference";
import { readSymbols } from "./readSymbols";
import { scanMapperFile } from "./scanMapperFile";
import { childOf, childrenOf, numberOf, type Tag } from "./tag";

/** What Mapper 0.9 writes. */
const newestVersion = 9;

const mostTemplatesNamed = 5;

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

/** The map in an .omap or .xmap file of OpenOrienteering Mapper. */
export function* readMapperMap(bytes: Uint8Array): Work<VectorMap> {
  if (String.fromCharCode(...bytes.subarray(0, 4)) === "OMAP") {
    throw new InputError(
      "This is the obsolete binary format of early Mapper. Open it in Mapper 0.8 or older, and save it again.",
    );
  }
  const { root, ...file } = yield* scanMapperFile(bytes);
  if (root.name !== "map" || !childOf(root, "symbols")) {
    throw new InputError("This is not a map of OpenOrienteering Mapper: it has no symbols.");
  }
  const scale = readScale(root);
  const { colours, colourOf } = readColours(root);
  const symbols = yield* readSymbols(root, colourOf);
  const whereabouts = whereaboutsOf(file.objects);
  const { objects, notes } = yield* drawnObjects(file.objects, symbols, whereabouts.shift);
  const placing = yield* readGeoreference(root, whereabouts);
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
    notes: [...file.notes, ...notes, ...placing.notes],
    remarks: templateNotes(root),
  };
}
