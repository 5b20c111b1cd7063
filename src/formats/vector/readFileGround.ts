import type { PaperSheet } from "../../geo/placing/paperSheet";
import { awaited, type Work } from "../../work/work";
import type { GroundReading, ReadingOptions } from "../ground/reading";
import { readVectorMap } from "./readVectorMap";
import { vectorKindOf } from "./vectorKindOf";
import type { VectorMap } from "./vectorMap";

/** The ground of a vector map's file. `map` saves reading the file again. */
export function* readFileGround(
  { bytes, map }: { readonly bytes: Uint8Array; readonly map?: VectorMap },
  sheet: PaperSheet,
  options: ReadingOptions = {},
): Work<GroundReading> {
  if (vectorKindOf(bytes) === "osm") {
    const { readStreetGround } = yield* awaited(import("../osm/readStreetGround"));
    return yield* readStreetGround(bytes, sheet, options);
  }
  const { readSymbolGround } = yield* awaited(import("./ground/readSymbolGround"));
  return yield* readSymbolGround(map ?? (yield* readVectorMap(bytes)), sheet, options);
}
