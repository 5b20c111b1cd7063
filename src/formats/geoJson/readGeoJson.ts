import { refuseTooManyControls } from "../../event/checkEvent";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { counted } from "../../report/words";
import type { Contents } from "../import/contents";
import { faultAt } from "../import/faultAt";
import { markFrom, numberFrom, rulesAndGroupsFrom, type Fields } from "../import/fieldValues";
import { leftOut } from "../import/notes";
import { waypointContents, type Waypoint } from "../import/waypointContents";
import { objectOf, parseJson } from "../json/parseJson";

const codeFields = ["name", "ref", "control", "number", "label", "title", "id"];

const listOf = (json: unknown): unknown[] => (Array.isArray(json) ? json : []);

function asText(json: unknown): string | undefined {
  return ["string", "number", "boolean"].includes(typeof json) ? String(json) : undefined;
}

function propertiesOf(feature: Record<string, unknown>): Fields {
  const entries = Object.entries(objectOf(feature.properties));
  const values = new Map(entries.map(([name, value]) => [name.trim().toLowerCase(), asText(value)]));
  const { windows } = objectOf(feature.properties);
  if (Array.isArray(windows)) values.set("windows", JSON.stringify(windows));
  return (name) => values.get(name);
}

function pointsOf(geometry: unknown): unknown[] {
  const { type, coordinates, geometries } = objectOf(geometry);
  const kind = asText(type)?.toLowerCase();
  if (kind === "point") return [coordinates];
  return kind === "multipoint" ? listOf(coordinates) : listOf(geometries).flatMap(pointsOf);
}

function readFeature(feature: Record<string, unknown>, at: string): Waypoint[] {
  const points = pointsOf(feature.geometry);
  const field = propertiesOf(feature);
  // A control that has not been placed yet is a feature without a geometry.
  if (feature.geometry === null && field("code")) return [{ ...markFrom(field), at }];
  return points.map((point) => {
    const mark = markFrom(field);
    const [x, y, altitude] = listOf(point).map((value) => numberFrom(asText(value), "coordinate"));
    if (y === undefined) throw new InputError("A point needs two coordinates, east and north.");
    const name = [...codeFields.map(field), asText(feature.id)].find((text) => text?.trim())?.trim();
    const height = mark.height ?? (altitude || undefined);
    return { ...mark, at, code: mark.code ?? name, pair: { x, y }, height };
  });
}

function isWebMercator(crs: unknown): boolean {
  return /\b(3857|900913|102100)\b/.test(JSON.stringify(crs ?? ""));
}

/** Web Mercator's units are metres only at the equator, so they are turned back into degrees. */
function unprojected({ pair, ...mark }: Waypoint): Waypoint {
  const [radius, degrees] = [6_378_137, 180 / Math.PI];
  if (!pair) return mark;
  const y = Math.atan(Math.sinh(pair.y / radius)) * degrees;
  return { ...mark, pair: { x: (pair.x / radius) * degrees, y } };
}

export function readGeoJson(text: string): Contents {
  const json = objectOf(parseJson(text));
  const features = "features" in json ? listOf(json.features) : [json];
  // Counted before anything is built. A choice of course could not bring this many within the limit.
  const count = features.reduce(
    (sum: number, feature) => sum + pointsOf(objectOf(feature).geometry).length,
    0,
  );
  if (count > 20 * limits.controls) refuseTooManyControls(count);
  const byFeature = features.map((feature, index) => {
    const at = `feature ${index + 1}`;
    return faultAt(at, () => readFeature(objectOf(feature), at));
  });
  const points = byFeature.flat();
  if (points.length === 0) throw new InputError("This GeoJSON file has no points, and so no controls.");
  const shapes = byFeature.filter((its) => its.length === 0).length;
  const notes = shapes > 0 ? [leftOut(`Left out ${counted(shapes, "feature")} without a point.`)] : [];
  const waypoints = isWebMercator(json.crs) ? points.map(unprojected) : points;
  return {
    format: "GeoJSON",
    name: asText(json.name),
    ...waypointContents(waypoints, notes, /^met(re|er)s$/i.test(asText(json.units) ?? "")),
    ...rulesAndGroupsFrom(json.rules, json.groups),
  };
}
