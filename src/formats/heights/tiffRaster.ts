import type { GeoTIFFImage } from "geotiff";
import { InputError } from "../../event/InputError";
import type { PositionKind } from "../../event/places";
import { blockDecoders } from "../tiff/blockDecoders";
import { findMask } from "../tiff/findMask";
import type { Tiff } from "../tiffImage";
import { damaged, holdsHeights, openTiff, type HeightsFile } from "./openTiff";
import { metresPerUnit, placeTiff } from "./placeTiff";
import type { HeightRaster, PixelWindow } from "./raster";

const mostBlockPixels = 100_000_000;
/** None, LZW, Deflate in two spellings, PackBits and LERC. */
const knownPackings = [undefined, 1, 5, 8, 32946, 32773, 34887];
/** NAVD88 in US survey feet and in feet, which a file may name without naming the unit. */
const systemsInFeet = [6360, 8228];
const alphaKinds = [1, 2];
const floatingPoint = 3;

/** From a stored value to metres, or to NaN for the file's mark of missing data. */
async function metresFrom({ image, tags, keys }: Tiff): Promise<(value: number) => number> {
  const band = ((await image.getGDALMetadata(0)) ?? {}) as Record<string, string | undefined>;
  const [scale, offset] = [Number(band.SCALE ?? 1), Number(band.OFFSET ?? 0)];
  const isInFeet =
    /f(oo|ee)?t/i.test(band.UNITTYPE ?? "") || systemsInFeet.includes(keys.VerticalCSTypeGeoKey ?? 0);
  const unit = metresPerUnit.get(keys.VerticalUnitsGeoKey) ?? (isInFeet ? 0.3048 : 1);
  const mark = parseFloat(tags.GDAL_NODATA ?? "");
  return (value) => (value === mark || value === Math.fround(mark) ? NaN : unit * (scale * value + offset));
}

function checkReadable(tiff: Tiff): void {
  if (!holdsHeights(tiff))
    throw new InputError("This is a picture, such as a map or a shaded relief, and holds no heights.");
  if (!knownPackings.includes(tiff.tags.Compression)) {
    throw new InputError(
      "The file is compressed in a way that cannot be read. Export it with LZW or Deflate.",
    );
  }
  const bits = tiff.image.getBitsPerSample();
  if (bits > 16 && bits !== 32 && !(bits === 64 && tiff.image.getSampleFormat() === floatingPoint)) {
    throw new InputError(`Its heights are ${bits}-bit numbers that cannot be read. Export it as Float32.`);
  }
  if (tiff.image.getTileWidth() * tiff.image.getTileHeight() > mostBlockPixels) {
    const limit = `${mostBlockPixels / 1e6} megapixels`;
    throw new InputError(`The file is stored in pieces larger than the limit of ${limit}. Export it tiled.`);
  }
}

async function readWindow(
  tiff: Tiff,
  mask: GeoTIFFImage | undefined,
  pixels: PixelWindow,
  toMetres: (value: number) => number,
): Promise<Float32Array> {
  const { image, tags } = tiff;
  const [left, top, right, bottom] = pixels;
  const blocksAcross = Math.ceil(image.getWidth() / image.getTileWidth());
  const block =
    Math.floor(top / image.getTileHeight()) * blocksAcross + Math.floor(left / image.getTileWidth());
  // A sparse file leaves out the blocks that have no data.
  if ((tags.StripByteCounts ?? tags.TileByteCounts)?.[block] === 0) {
    return new Float32Array((right - left) * (bottom - top)).fill(NaN);
  }
  const window = [...pixels];
  const blockMasks: Uint8Array[] = [];
  const pool = blockDecoders(image, (blockMask) => blockMasks.push(blockMask));
  const [values, second] = (await image.readRasters({ window, pool })) as ArrayLike<number>[];
  const alpha = alphaKinds.includes(tags.ExtraSamples?.[0] ?? 0) ? second : undefined;
  const shown = (await mask?.readRasters({ window, pool: blockDecoders(mask) }))?.[0];
  const [width, blockWidth] = [right - left, image.getTileWidth()];
  const corner = (top % image.getTileHeight()) * blockWidth + (left % blockWidth);
  return Float32Array.from(values, (value, index) => {
    const inBlock = corner + Math.floor(index / width) * blockWidth + (index % width);
    const isMasked =
      alpha?.[index] === 0 || shown?.[index] === 0 || blockMasks.some((flags) => flags[inBlock] === 0);
    return isMasked ? NaN : toMetres(value);
  });
}

/** A GeoTIFF height model, for an event with positions of this kind. */
export async function tiffRaster(file: HeightsFile, kind: PositionKind | undefined): Promise<HeightRaster> {
  const { name } = file;
  const tiff = await openTiff(file);
  const refuse = (cause: unknown): never => {
    throw new InputError(`${name}: ${cause instanceof InputError ? cause.message : damaged}`, { cause });
  };
  try {
    checkReadable(tiff);
    const toMetres = await metresFrom(tiff);
    const mask = await findMask(tiff);
    return {
      name,
      // Without its folder, which is no business of those who get the event.
      credit: name.replace(/^.*[/\\]/, ""),
      width: tiff.image.getWidth(),
      height: tiff.image.getHeight(),
      blockWidth: tiff.image.getTileWidth(),
      blockHeight: tiff.image.getTileHeight(),
      ...(await placeTiff(tiff, kind)),
      zero: Math.fround(toMetres(0)),
      read: (pixels) => readWindow(tiff, mask, pixels, toMetres).catch(refuse),
    };
  } catch (cause) {
    return refuse(cause);
  }
}
