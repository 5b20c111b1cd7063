import type { MapSheet } from "../event/event";
import { readGround } from "../formats/ground/readGround";
import type { GroundReading, ReadingOptions } from "../formats/ground/reading";
import { rasterOf } from "../formats/map/rasterOf";
import { runCooperatively } from "../work/runCooperatively";
import type { JobOptions } from "./job";

export interface ReadingRequest extends Omit<ReadingOptions, "onProgress"> {
  /** Each with its picture's file, which is decoded here as on the command line. */
  readonly sheets: readonly { readonly bytes: Uint8Array; readonly corners: MapSheet["corners"] }[];
}

/** Undefined where it is stopped. */
export function readMapGround(
  { sheets, ...choices }: ReadingRequest,
  { signal, onProgress }: JobOptions<number>,
): Promise<GroundReading | undefined> {
  const pictures = sheets.map(({ bytes, corners }) => ({ picture: rasterOf({ bytes }), corners }));
  return runCooperatively(readGround(pictures, { ...choices, onProgress }), { signal });
}
