import type { HeightModel, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { flattenAround } from "../../geo/flatten";
import type { Point } from "../../geo/plane";
import { uncoveredCodes, writeHeightRow } from "../../legs/heights/HeightGrid";
import { sourceWith } from "./cautions";
import { isOnRaster, type HeightRaster, type Watching } from "./raster";
import { sampleRaster } from "./sampleRaster";
import {
  boxAround,
  finestSpacing,
  longerSide,
  overlap,
  placedPositions,
  wantedArea,
  widened,
  type Area,
  type Box,
} from "./wantedArea";
import { cellsInZeroHoles } from "./zeroHoles";

const holeCaution =
  "The file has a hole filled with zeros. It is taken as missing data, so legs across it may lack some climb.";
const flatCaution = "The file has only zeros here, which may stand for missing data.";

/** Where a raster lies and how many metres its pixels measure, by its scale and turn at the area's origin. */
function measure(raster: HeightRaster, { flat }: Area): { extent: Box; pixelSize: number } {
  const step = 10;
  const pixelAt = (x: number, y: number): Point => raster.pixelOf(flat.toPosition({ x, y }));
  const origin = pixelAt(0, 0);
  const [east, north] = [pixelAt(step, 0), pixelAt(0, step)].map(({ x, y }) => ({
    x: (x - origin.x) / step,
    y: (y - origin.y) / step,
  }));
  const determinant = east.x * north.y - east.y * north.x;
  const metresOf = (x: number, y: number): Point => ({
    x: (x * north.y - y * north.x) / determinant,
    y: (y * east.x - x * east.y) / determinant,
  });
  const corners = [-0.5, raster.width - 0.5].flatMap((x) =>
    [-0.5, raster.height - 0.5].map((y) => metresOf(x - origin.x, y - origin.y)),
  );
  const sides = [metresOf(1, 0), metresOf(0, 1)].map(({ x, y }) => Math.hypot(x, y));
  return { extent: boxAround(corners), pixelSize: Math.min(...sides) };
}

/** The heights around an event's places, on a grid of its own. Refused if they cover no place. */
export async function resample(
  raster: HeightRaster,
  event: TimeOEvent,
  watching: Watching,
): Promise<HeightModel> {
  const positions = placedPositions(event);
  const origin = positions.find((position) => isOnRaster(raster, raster.pixelOf(position)));
  if (!origin) throw new InputError(`${raster.name}: No control lies on this height model. ${raster.hint}`);
  const wanted = wantedArea(event, origin);
  const { extent, pixelSize } = measure(raster, wanted);
  // The slack allows for a grid that bends against the event's.
  const box = overlap(wanted, widened(extent, longerSide(overlap(wanted, extent)) / 100));
  const spacing = Math.max(1, Math.round(10 * Math.max(pixelSize, finestSpacing(box))) / 10);
  const southWest = wanted.flat.toPosition({ x: box.west, y: box.south });
  const flat = flattenAround(southWest);
  const northEast = flat.toMetres(wanted.flat.toPosition({ x: box.east, y: box.north }));
  const [columnCount, rowCount] = [northEast.x, northEast.y].map((side) => Math.ceil(side / spacing) + 1);
  if (!(spacing <= 1000 && columnCount > 1 && rowCount > 1 && columnCount * rowCount < 100_000)) {
    const cause = pixelSize > 1000 ? "Its pixels are too coarse" : "The controls lie too far apart";
    throw new InputError(`${raster.name}: ${cause} for a height at least every kilometre.`);
  }
  const points = Array.from({ length: columnCount * rowCount }, (_, cell) =>
    raster.pixelOf(
      flat.toPosition({ x: spacing * (cell % columnCount), y: spacing * Math.floor(cell / columnCount) }),
    ),
  );
  const samples = await sampleRaster(raster, points, watching);
  const { heights, touchesZero } = samples;
  const holes = cellsInZeroHoles(samples, columnCount, raster.zero ?? 0);
  for (const cell of holes) heights[cell] = NaN;
  const isAllZero = heights.every((height, cell) => touchesZero[cell] || Number.isNaN(height));
  const cautions = [raster.doubt, holes.length > 0 && holeCaution, isAllZero && flatCaution].flatMap(
    (caution) => caution || [],
  );
  const rows = Array.from({ length: rowCount }, (_, row) =>
    writeHeightRow(heights.subarray(row * columnCount, (row + 1) * columnCount)),
  );
  const model = { source: sourceWith(raster.credit, cautions), southWest, spacing, rows };
  if (uncoveredCodes({ ...event, heights: model }).length < positions.length) return model;
  const cause = holes.length > 0 ? "They lie in a hole filled with zeros." : (raster.whyMissing ?? "");
  throw new InputError(`${raster.name}: The data is missing at every control. ${cause}`.trimEnd());
}
