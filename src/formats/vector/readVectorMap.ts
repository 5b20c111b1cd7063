import { InputError } from "../../event/InputError";
import { awaited, type Work } from "../../work/work";
import { vectorKindOf } from "./vectorKindOf";
import type { VectorMap } from "./vectorMap";

/** The map in an OCAD, Mapper or OpenStreetMap file. Each reader is loaded on first use. */
export function* readVectorMap(bytes: Uint8Array): Work<VectorMap> {
  switch (vectorKindOf(bytes)) {
    case "ocad":
      return yield* (yield* awaited(import("../ocad/readOcadMap"))).readOcadMap(bytes);
    case "mapper":
      return yield* (yield* awaited(import("../mapper/readMapperMap"))).readMapperMap(bytes);
    case "osm":
      return yield* (yield* awaited(import("../osm/readStreetMap"))).readStreetMap(bytes);
    default:
      throw new InputError("This is not an OCAD, OpenOrienteering Mapper or OpenStreetMap file.");
  }
}
