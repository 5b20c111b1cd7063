import type { GeoTIFFImage } from "geotiff";
import { InputError } from "../../event/InputError";

/** A file that is read in pieces, as a Blob is, so that it may be of any size. */
export interface HeightsFile {
  readonly name: string;
  readonly content: {
    slice(from: number, to: number): { arrayBuffer(): Promise<ArrayBuffer> };
  };
}

type Numbers = ArrayLike<number> | undefined;

export interface Tiff {
  readonly image: GeoTIFFImage;
  readonly tags: {
    readonly ModelTransformation: Numbers;
    readonly ModelTiepoint: Numbers;
    readonly ModelPixelScale: Numbers;
    readonly StripByteCounts: Numbers;
    readonly TileByteCounts: Numbers;
    readonly ExtraSamples: Numbers;
    readonly ColorMap: Numbers;
    readonly Compression?: number;
    readonly GDAL_NODATA?: string;
  };
  readonly keys: Readonly<Record<string, number | undefined>>;
}

export const damaged = "The file is damaged or cut short.";

/** Reads the description of a TIFF's first picture, and none of its pixels. */
export async function openTiff({ name, content }: HeightsFile): Promise<Tiff> {
  const opening = String.fromCharCode(...new Uint8Array(await content.slice(0, 4).arrayBuffer()));
  if (!["II*\0", "II+\0", "MM\0*", "MM\0+"].includes(opening)) {
    const advice = opening.startsWith("PK") ? "Unzip it first." : "A height model's name ends in .tif.";
    throw new InputError(`${name}: This is not a GeoTIFF. ${advice}`);
  }
  const { GeoTIFF } = await import("geotiff");
  const source = {
    fetch: (pieces: { offset: number; length: number }[]): Promise<ArrayBuffer[]> =>
      Promise.all(pieces.map(({ offset, length }) => content.slice(offset, offset + length).arrayBuffer())),
  };
  try {
    const image = await (await GeoTIFF.fromSource(source, {})).getImage();
    if (!(image.getTileWidth() * image.getTileHeight() * image.getBitsPerSample() > 0))
      throw new Error("No size");
    return {
      image,
      tags: image.getFileDirectory() as Tiff["tags"],
      keys: (image.getGeoKeys() ?? {}) as Tiff["keys"],
    };
  } catch (cause) {
    throw new InputError(`${name}: ${damaged}`, { cause });
  }
}

/** One band of more than 8 bits, and perhaps a second that masks it. */
export function holdsHeights({ image, tags }: Tiff): boolean {
  return image.getSamplesPerPixel() <= 2 && image.getBitsPerSample() > 8 && !tags.ColorMap;
}
