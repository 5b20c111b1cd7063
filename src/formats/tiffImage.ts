import type { GeoTIFF, GeoTIFFImage } from "geotiff";

/** Bytes that are read in pieces, as a Blob's are, so that there may be any number of them. */
export interface SlicedContent {
  slice(from: number, to: number): { arrayBuffer(): Promise<ArrayBuffer> };
}

type Lists =
  | "ModelTransformation"
  | "ModelTiepoint"
  | "ModelPixelScale"
  | "XResolution"
  | "ExtraSamples"
  | "ColorMap"
  | `${"Strip" | "Tile"}${"Offsets" | "ByteCounts"}`;

export interface Tiff {
  readonly file: GeoTIFF;
  readonly image: GeoTIFFImage;
  readonly tags: Partial<
    Record<Lists, ArrayLike<number>> &
      Record<"Compression" | "PhotometricInterpretation" | "ResolutionUnit", number> & { GDAL_NODATA: string }
  >;
  readonly keys: Readonly<Record<string, number | undefined>>;
}

export const geoKeyCodes = {
  geographic: 2,
  pixelIsPoint: 2,
  wgs84Datum: 6326,
  metre: 9001,
  userDefined: 32767,
};

async function readPiece(content: SlicedContent, offset: number, length: number): Promise<ArrayBuffer> {
  // Node ends the whole process if a Blob is sliced at NaN or at a fraction.
  if (![offset, length].every((count) => Number.isSafeInteger(count) && count >= 0)) {
    throw new Error("A strip or tile has no place in the file.");
  }
  return content.slice(offset, offset + length).arrayBuffer();
}

/** Reads the description of a TIFF's first picture, and none of its pixels. Throws for a damaged one. */
export async function openTiffImage(content: SlicedContent): Promise<Tiff> {
  const source = {
    fetch: (pieces: { offset: number; length: number }[]): Promise<ArrayBuffer[]> =>
      Promise.all(pieces.map(({ offset, length }) => readPiece(content, offset, length))),
  };
  const file = await (await import("geotiff")).GeoTIFF.fromSource(source as GeoTIFF["source"]);
  // The library reads a list that it has put off as little-endian, whatever the file's byte order.
  file.parser.eager = true;
  const image = await file.getImage();
  const keys = (image.getGeoKeys() ?? {}) as Tiff["keys"];
  // The library widens samples of odd sizes into the computer's own byte order.
  if (image.getBitsPerSample() % 8 !== 0) image.littleEndian = true;
  return { file, image, tags: image.getFileDirectory().toObject(), keys };
}

/** x = a × column + b × row + c, and y = d × column + e × row + f. Empty where the file has no place. */
export function termsOf({
  ModelTransformation: all,
  ModelTiepoint: tie,
  ModelPixelScale: scale,
}: Tiff["tags"]): number[] {
  if (all) return [0, 1, 3, 4, 5, 7].map((index) => all[index]);
  if (!tie || !scale) return [];
  return [scale[0], 0, tie[3] - tie[0] * scale[0], 0, -scale[1], tie[4] + tie[1] * scale[1]];
}
