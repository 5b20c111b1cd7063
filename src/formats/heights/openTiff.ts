import { InputError } from "../../event/InputError";
import { openTiffImage, type SlicedContent, type Tiff } from "../tiffImage";

export interface HeightsFile {
  readonly name: string;
  readonly content: SlicedContent;
}

export const damaged = "The file is damaged or cut short.";

/** Reads the description of a TIFF's first picture, and none of its pixels. */
export async function openTiff({ name, content }: HeightsFile): Promise<Tiff> {
  const opening = String.fromCharCode(...new Uint8Array(await content.slice(0, 4).arrayBuffer()));
  if (!["II*\0", "II+\0", "MM\0*", "MM\0+"].includes(opening)) {
    const advice = opening.startsWith("PK") ? "Unzip it first." : "A height model's name ends in .tif.";
    throw new InputError(`${name}: This is not a GeoTIFF. ${advice}`);
  }
  try {
    const tiff = await openTiffImage(content);
    if (tiff.image.getTileWidth() * tiff.image.getTileHeight() * tiff.image.getBitsPerSample() > 0)
      return tiff;
    throw new Error("No size");
  } catch (cause) {
    throw new InputError(`${name}: ${damaged}`, { cause });
  }
}

/** One band of more than 8 bits, and perhaps a second that masks it. */
export function holdsHeights({ image, tags }: Tiff): boolean {
  return image.getSamplesPerPixel() <= 2 && image.getBitsPerSample() > 8 && !tags.ColorMap;
}
