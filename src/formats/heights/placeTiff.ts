import { InputError } from "../../event/InputError";
import { isLatLng, type PositionKind } from "../../event/places";
import type { Point } from "../../geo/plane";
import { projectionOf } from "../../geo/projections";
import { ownSystem, systemOf } from "../tiff/systemOf";
import { geoKeyCodes, termsOf, type Tiff } from "../tiffImage";
import type { HeightRaster } from "./raster";

/** By EPSG code: the foot and the US survey foot. */
export const metresPerUnit = new Map<number | undefined, number>([
  [9002, 0.3048],
  [9003, 1200 / 3937],
]);

function rangeOf(values: readonly number[], maximumFractionDigits: number): string {
  return [Math.min(...values), Math.max(...values)]
    .map((value) => value.toLocaleString("en", { maximumFractionDigits }))
    .join(" to ");
}

/** How an event's positions find their pixels. An event in metres is taken to be in the file's own grid. */
export async function placeTiff(
  tiff: Tiff,
  kind: PositionKind | undefined,
): Promise<Pick<HeightRaster, "pixelOf" | "hint" | "doubt">> {
  const { image, tags, keys } = tiff;
  const [a, b, c, d, e, f] = termsOf(tags);
  const determinant = a * e - b * d;
  if (!determinant) throw new InputError("The file does not say where it lies. Export it as a GeoTIFF.");
  const toCentre = keys.GTRasterTypeGeoKey === geoKeyCodes.pixelIsPoint ? 0 : 0.5;
  const pixelAt = ({ x, y }: Point): Point => ({
    x: (e * (x - c) - b * (y - f)) / determinant - toCentre,
    y: (a * (y - f) - d * (x - c)) / determinant - toCentre,
  });
  const corners = [0, image.getWidth()].flatMap((column) =>
    [0, image.getHeight()].map((row) => ({ x: a * column + b * row + c, y: d * column + e * row + f })),
  );
  const isInDegrees = keys.GTModelTypeGeoKey === geoKeyCodes.geographic;
  const nowhere = { x: NaN, y: NaN };

  if (kind !== "latLng") {
    if (isInDegrees) throw new InputError("The file is placed in degrees, but the event is in metres.");
    const unit = metresPerUnit.get(keys.ProjLinearUnitsGeoKey) ?? 1;
    const [xs, ys] = (["x", "y"] as const).map((axis) =>
      rangeOf(
        corners.map((corner) => corner[axis] * unit),
        0,
      ),
    );
    return {
      pixelOf: (position) =>
        isLatLng(position) ? nowhere : pixelAt({ x: position.x / unit, y: position.y / unit }),
      hint: `It covers x ${xs} and y ${ys}, and an event in metres must be in the same grid.`,
    };
  }
  const system = systemOf(tiff);
  if (system === undefined || system === ownSystem) {
    throw new InputError("The file names no coordinate system by its EPSG code. Export it in UTM or WGS 84.");
  }
  const { toLatLng, fromLatLng, doubt } = await projectionOf(system);
  const [lats, lngs] = (["lat", "lng"] as const).map((axis) =>
    rangeOf(
      corners.map((corner) => toLatLng(corner)[axis]),
      3,
    ),
  );
  return {
    pixelOf: (position) => (isLatLng(position) ? pixelAt(fromLatLng(position)) : nowhere),
    hint: `It covers latitude ${lats} and longitude ${lngs}.`,
    doubt,
  };
}
