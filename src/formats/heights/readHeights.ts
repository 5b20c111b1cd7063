import type { HeightModel, TimeOEvent } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { holdsHeights, openTiff, type HeightsFile } from "./openTiff";
import type { Watching } from "./raster";
import { resample } from "./resample";
import { tiffRaster } from "./tiffRaster";

/** Whether a file is a TIFF of measurements, and so no picture of a map. */
export async function isHeightModel(bytes: Uint8Array | Blob): Promise<boolean> {
  const content = bytes instanceof Blob ? bytes : new Blob([bytes as Uint8Array<ArrayBuffer>]);
  return openTiff({ name: "", content }).then(holdsHeights, () => false);
}

/** The heights around an event from a GeoTIFF, of which only the part that is needed is read. */
export async function readHeights(
  file: HeightsFile,
  event: TimeOEvent,
  watching: Watching = {},
): Promise<HeightModel> {
  return resample(await tiffRaster(file, positionKindOf(event)), event, watching);
}
