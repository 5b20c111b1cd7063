import type { GroundReading, ReadingOptions } from "../formats/ground/reading";
import { readFileGround } from "../formats/vector/readFileGround";
import { vectorKindOf } from "../formats/vector/vectorKindOf";
import type { VectorMap } from "../formats/vector/vectorMap";
import type { PaperSheet } from "../geo/placing/paperSheet";
import type { Box } from "../geo/plane";
import { runCooperatively } from "../work/runCooperatively";
import type { JobOptions } from "./job";
import { mapIn } from "./keptMaps";

/** An OCAD, Mapper or OpenStreetMap file. */
export interface VectorFile {
  readonly bytes: Uint8Array;
}

/** What the page needs to place a vector map. Its objects stay in the worker. */
export interface OpenedVectorMap extends Omit<VectorMap, "colours" | "symbols" | "objects"> {
  readonly paper: Box;
}

export interface VectorReadingRequest extends VectorFile, Omit<ReadingOptions, "onProgress"> {
  readonly sheet: PaperSheet;
}

/** Undefined where it is stopped. */
export async function readVectorGround(
  { bytes, sheet, ...choices }: VectorReadingRequest,
  { signal, onProgress }: JobOptions<number>,
): Promise<GroundReading | undefined> {
  // Streets are read from the file itself, and not from their drawing.
  const map = vectorKindOf(bytes) === "osm" ? undefined : await mapIn(bytes);
  return runCooperatively(readFileGround({ bytes, map }, sheet, { ...choices, onProgress }), { signal });
}
