import { degrees, findGrid } from "../../geo/placing/grids";
import { geoKeyCodes, type Tiff } from "../tiffImage";

/** Whether other keys give a known system another unit, meridian or datum than its code has. */
function isOverruled(epsg: number, { keys }: Tiff): boolean {
  const grid = findGrid(epsg);
  if (!grid) return false;
  const base = findGrid(keys.GeographicTypeGeoKey ?? 0) ?? grid;
  const isInDegrees = keys.GTModelTypeGeoKey === geoKeyCodes.geographic;
  const hasOtherUnit =
    !isInDegrees && (keys.ProjLinearUnitsGeoKey ?? geoKeyCodes.metre) !== geoKeyCodes.metre;
  return hasOtherUnit || Boolean(keys.GeogPrimeMeridianLongGeoKey) || base.datum !== grid.datum;
}

/** The code of a system that the keys spell out piece by piece. */
export const ownSystem = geoKeyCodes.userDefined;

/** An EPSG code, `ownSystem` or WKT. Undefined where the keys name no system. */
export function systemOf(tiff: Tiff): number | string | undefined {
  const { keys } = tiff;
  const isInDegrees = keys.GTModelTypeGeoKey === geoKeyCodes.geographic;
  const epsg = isInDegrees ? keys.GeographicTypeGeoKey : keys.ProjectedCSTypeGeoKey;
  if (epsg && epsg !== geoKeyCodes.userDefined) return isOverruled(epsg, tiff) ? ownSystem : epsg;
  const citations = [keys.PCSCitationGeoKey, keys.GTCitationGeoKey, keys.GeogCitationGeoKey].join("\n");
  const described = /ESRI PE String = (.*\])/.exec(citations)?.[1];
  if (described) return described;
  if (isInDegrees && keys.GeogGeodeticDatumGeoKey === geoKeyCodes.wgs84Datum) {
    return keys.GeogPrimeMeridianLongGeoKey ? ownSystem : degrees.epsg;
  }
  return epsg || keys.GeogGeodeticDatumGeoKey || keys.ProjectionGeoKey ? ownSystem : undefined;
}
