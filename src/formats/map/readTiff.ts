import type { GeoTIFFImage } from "geotiff";
import { InputError } from "../../event/InputError";
import type { Size } from "../../geo/plane";
import { checkMapPixels } from "./mapLimits";
import type { PixelsToGrid } from "./readWorldFile";

/** A picture as red, green, blue and alpha bytes. It is decoded only when asked. */
export interface Raster extends Size {
  readonly decode: () => Promise<Uint8ClampedArray<ArrayBuffer>>;
  readonly dotsPerInch?: number;
}

interface Tags {
  readonly ModelTransformation?: ArrayLike<number>;
  readonly ModelTiepoint?: ArrayLike<number>;
  readonly ModelPixelScale?: ArrayLike<number>;
  readonly PhotometricInterpretation?: number;
  readonly XResolution?: ArrayLike<number>;
  readonly ResolutionUnit?: number;
  readonly ExtraSamples?: ArrayLike<number>;
}

interface Tiff {
  readonly picture: Raster;
  readonly toGrid?: PixelsToGrid;
  readonly epsg?: number;
  readonly hasOtherUnits?: boolean;
}

const codes = {
  whiteIsZero: 0,
  rgb: 2,
  pixelIsPoint: 2,
  geographic: 2,
  centimetre: 3,
  metre: 9001,
  userDefined: 32767,
};
const damaged =
  "The TIFF is damaged, cut short or packed in a way that cannot be read. Export the map as PNG.";

function gridOf(tags: Tags, shift: number): PixelsToGrid | undefined {
  const { ModelTransformation: terms, ModelTiepoint: tie, ModelPixelScale: scale } = tags;
  if (terms) {
    return ({ x, y }) => ({
      x: terms[0] * (x - shift) + terms[1] * (y - shift) + terms[3],
      y: terms[4] * (x - shift) + terms[5] * (y - shift) + terms[7],
    });
  }
  if (!tie || !scale) return undefined;
  return ({ x, y }) => ({
    x: tie[3] + (x - shift - tie[0]) * scale[0],
    y: tie[4] - (y - shift - tie[1]) * scale[1],
  });
}

async function coloursOf(image: GeoTIFFImage, tags: Tags): Promise<Uint8ClampedArray<ArrayBuffer>> {
  const { PhotometricInterpretation: model = 1, ExtraSamples: extras } = tags;
  const isGrey = model < codes.rgb;
  const isPlain = model <= codes.rgb;
  const reading = isPlain ? image.readRasters({ interleave: true }) : image.readRGB({ interleave: true });
  const samples = (await reading) as unknown as ArrayLike<number>;
  const count = image.getWidth() * image.getHeight();
  const stride = samples.length / count;
  const factor = isPlain ? 255 / (2 ** image.getBitsPerSample() - 1) : 1;
  const alphaAt = isPlain && extras?.[0] ? (isGrey ? 1 : 3) : undefined;
  const colours = new Uint8ClampedArray(4 * count);
  for (let pixel = 0; pixel < count; pixel++) {
    for (let channel = 0; channel < 3; channel++) {
      const value = samples[pixel * stride + (isGrey ? 0 : channel)] * factor;
      colours[4 * pixel + channel] = model === codes.whiteIsZero ? 255 - value : value;
    }
    colours[4 * pixel + 3] = alphaAt ? samples[pixel * stride + alphaAt] * factor : 255;
  }
  return colours;
}

function refuse(): never {
  throw new InputError(damaged);
}

/** A TIFF's first picture, and its place if it is a GeoTIFF. */
export async function readTiff(bytes: Uint8Array): Promise<Tiff> {
  const { fromArrayBuffer } = await import("geotiff");
  const image = await fromArrayBuffer(new Uint8Array(bytes).buffer)
    .then((file) => file.getImage())
    .catch(refuse);
  const size = { width: image.getWidth(), height: image.getHeight() };
  if (!(size.width * size.height > 0)) refuse();
  checkMapPixels([size]);

  const tags = image.getFileDirectory() as Tags;
  const { StripOffsets, StripByteCounts, TileOffsets, TileByteCounts } = tags as Record<
    string,
    number[] | undefined
  >;
  const lengths = StripByteCounts ?? TileByteCounts ?? [];
  if ((StripOffsets ?? TileOffsets)?.some((offset, index) => offset + lengths[index] > bytes.length))
    refuse();

  const keys = (image.getGeoKeys() ?? {}) as Record<string, number | undefined>;
  const epsg =
    keys.GTModelTypeGeoKey === codes.geographic ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  const dots = tags.XResolution && tags.XResolution[0] / tags.XResolution[1];
  const dotsPerInch =
    dots && dots > 1 ? Math.round(tags.ResolutionUnit === codes.centimetre ? dots * 2.54 : dots) : undefined;
  return {
    picture: { ...size, dotsPerInch, decode: () => coloursOf(image, tags).catch(refuse) },
    toGrid: gridOf(tags, keys.GTRasterTypeGeoKey === codes.pixelIsPoint ? 0.5 : 0),
    epsg: epsg === codes.userDefined ? undefined : epsg,
    hasOtherUnits: (keys.ProjLinearUnitsGeoKey ?? codes.metre) !== codes.metre,
  };
}
