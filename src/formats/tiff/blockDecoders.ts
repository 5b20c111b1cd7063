import type { BaseDecoder, GeoTIFFImage, Pool } from "geotiff";
import { undoPredictor } from "./undoPredictor";
import { unpackLzw } from "./unpackLzw";

type Settings = BaseDecoder["parameters"] & { readonly LercParameters?: ArrayLike<number> };
type MaskListener = (mask: Uint8Array) => void;

const packings = { none: 1, lzw: 5, deflate: 8, oldDeflate: 32946, lerc: 34887, zstandard: 50000 };
const packingsWithPredictor = [packings.lzw, packings.deflate, packings.oldDeflate, packings.zstandard];
/** By the second of a file's LERC parameters. */
const packingsAroundLerc = [packings.none, packings.deflate, packings.zstandard];

async function unpack(
  packed: ArrayBufferLike,
  packing: number,
  settings: Settings,
): Promise<ArrayBufferLike> {
  if (packing === packings.lzw) return unpackLzw(new Uint8Array(packed));
  const { getDecoder } = await import("geotiff");
  return (await getDecoder(packing, settings)).decodeBlock(packed);
}

/** A picture's alpha band is left out of a LERC block where the mask says the same. */
function withAlpha(colours: Uint8Array, colourCount: number, mask?: Uint8Array | null): Uint8Array {
  const samples = new Uint8Array((colours.length / colourCount) * (colourCount + 1));
  for (let pixel = 0, from = 0, to = 0; from < colours.length; pixel++) {
    for (let colour = 0; colour < colourCount; colour++) samples[to++] = colours[from++];
    samples[to++] = mask?.[pixel] === 0 ? 0 : 255;
  }
  return samples;
}

async function unpackLerc(
  packed: ArrayBufferLike,
  settings: Settings,
  samplesPerPixel: number,
  onMask?: MaskListener,
): Promise<ArrayBufferLike> {
  const { default: lerc } = await import("lerc");
  const inner = await unpack(packed, packingsAroundLerc[settings.LercParameters?.[1] ?? 0], settings);
  const { pixels, mask, dimCount } = lerc.decode(inner, { returnPixelInterleavedDims: true });
  if (mask) onMask?.(mask);
  const [{ buffer }] = pixels;
  return dimCount < samplesPerPixel ? withAlpha(new Uint8Array(buffer), dimCount, mask).buffer : buffer;
}

/**
 * Stands in for the library's pool of decoders. Its own take every predictor for little-endian, and drop the
 * mask of a LERC block, so that missing data reads as 0.
 */
export function blockDecoders(image: GeoTIFFImage, onMask?: MaskListener): Pool {
  const layout = {
    width: image.getTileWidth(),
    samplesPerPixel: image.planarConfiguration === 1 ? image.getSamplesPerPixel() : 1,
    sampleBytes: image.getBitsPerSample() / 8,
    isLittleEndian: image.littleEndian,
  };
  const bindParameters = (packing: number, settings: Settings): Pick<BaseDecoder, "decode"> => ({
    async decode(packed) {
      if (packing === packings.lerc) return unpackLerc(packed, settings, layout.samplesPerPixel, onMask);
      const block = await unpack(packed, packing, settings);
      if (packingsWithPredictor.includes(packing)) {
        undoPredictor(new Uint8Array(block), settings.predictor, layout);
      }
      return block;
    },
  });
  return { bindParameters } as unknown as Pool;
}
