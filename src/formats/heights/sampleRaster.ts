import type { Point } from "../../geo/plane";
import { isOnRaster, type HeightRaster, type PixelWindow, type Watching } from "./raster";
import type { Samples } from "./zeroHoles";

/** One pixel's part in one sample. */
interface Share extends Point {
  readonly sample: number;
  readonly weight: number;
}

/** No land lies outside these, so such a value marks missing data even where the file does not say so. */
const [lowestLand, highestLand] = [-500, 8900];

/** The one or two pixels around a coordinate, with their weights. */
function neighbours(at: number, count: number): [pixel: number, weight: number][] {
  const within = Math.min(Math.max(at, 0), count - 1);
  const before = Math.floor(within);
  const past = within - before;
  return past === 0
    ? [[before, 1]]
    : [
        [before, 1 - past],
        [before + 1, past],
      ];
}

function windowAround(shares: readonly Share[]): PixelWindow {
  let [left, top, right, bottom] = [Infinity, Infinity, 0, 0];
  for (const { x, y } of shares) {
    [left, right] = [Math.min(left, x), Math.max(right, x + 1)];
    [top, bottom] = [Math.min(top, y), Math.max(bottom, y + 1)];
  }
  return [left, top, right, bottom];
}

/** The height at each point, blended from the pixels around it, or NaN. Only blocks that hold such a pixel are read. */
export async function sampleRaster(
  raster: HeightRaster,
  points: readonly Point[],
  { signal, onProgress }: Watching,
): Promise<Samples> {
  const heights = Float64Array.from(points, (point) => (isOnRaster(raster, point) ? 0 : NaN));
  const touchesZero = new Uint8Array(points.length);
  const blocks = new Map<number, Share[]>();
  points.forEach((point, sample) => {
    if (Number.isNaN(heights[sample])) return;
    for (const [y, rowWeight] of neighbours(point.y, raster.height)) {
      for (const [x, columnWeight] of neighbours(point.x, raster.width)) {
        const block = Math.floor(y / raster.blockHeight) * raster.width + Math.floor(x / raster.blockWidth);
        if (!blocks.has(block)) blocks.set(block, []);
        blocks.get(block)?.push({ x, y, sample, weight: rowWeight * columnWeight });
      }
    }
  });
  for (const [index, shares] of [...blocks.values()].entries()) {
    const pixels = windowAround(shares);
    const [left, top, right] = pixels;
    const values = await raster.read(pixels);
    signal?.throwIfAborted();
    for (const { x, y, sample, weight } of shares) {
      const value = values[(y - top) * (right - left) + x - left];
      if (value === raster.zero) touchesZero[sample] = 1;
      heights[sample] += value >= lowestLand && value <= highestLand ? weight * value : NaN;
    }
    onProgress?.((index + 1) / blocks.size);
  }
  return { heights, touchesZero };
}
