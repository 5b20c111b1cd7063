import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import type { Pair } from "../import/degreesOrMetres";
import { faultAt } from "../import/faultAt";
import { numberFrom } from "../import/fieldValues";
import { objectOf, parseJson } from "../json/parseJson";
import { figuresOf, type Figure, type Figures } from "./figure";
import { tagsOf } from "./tagsOf";

type Outline = Pick<Figure, "form" | "rings">;

/** Latitude and longitude on WGS 84, or on a datum within a metre or two of it. */
const degreeCodes = [4326, 4258, 4269, 4283, 4167, 4979];

function listOf(json: unknown): unknown[] {
  if (Array.isArray(json)) return json;
  throw new InputError(`A list was expected, not ${describeValue(json)}.`);
}

/** `String` throws on a group that has a field named "toString". */
const textOf = (json: unknown): string => (typeof json === "string" ? json : describeValue(json));

function lineOf(json: unknown): Pair[] {
  return listOf(json).map((point) => {
    const [x, y] = listOf(point)
      .slice(0, 2)
      .map((value) => numberFrom(textOf(value), "coordinate"));
    if (y === undefined) throw new InputError("A point needs two coordinates, east and north.");
    return { x, y };
  });
}

function outlinesOf(geometry: unknown): Outline[] {
  const { type, coordinates, geometries } = objectOf(geometry);
  const line = (json: unknown): Outline => ({ form: "line", rings: [lineOf(json)] });
  const area = (json: unknown): Outline => ({ form: "area", rings: listOf(json).map(lineOf) });
  switch (textOf(type).toLowerCase()) {
    case "linestring":
      return [line(coordinates)];
    case "multilinestring":
      return listOf(coordinates).map(line);
    case "polygon":
      return [area(coordinates)];
    case "multipolygon":
      return listOf(coordinates).map(area);
    case "geometrycollection":
      return listOf(geometries).flatMap(outlinesOf);
    default:
      return [];
  }
}

function gridOf({ crs, units }: Record<string, unknown>): Figures["grid"] {
  const code = Number(/EPSG\D+(?:\d+\.[\d.]+:)?(\d+)/i.exec(JSON.stringify(crs ?? ""))?.[1]);
  if (code && !degreeCodes.includes(code)) return code;
  return typeof units === "string" && /^met(re|er)s$/i.test(units) ? "metres" : undefined;
}

/** The lines and polygons of a collection, of one feature or of a bare geometry. */
export function geoJsonFigures(text: string): Figures {
  const parsed = parseJson(text);
  const json = objectOf(parsed);
  const features = [json.features, parsed].find(Array.isArray) ?? [json];
  const byFeature = features.map(objectOf).map((feature, index) => {
    const at = `feature ${index + 1}`;
    const tags = tagsOf(objectOf(feature.properties));
    const names = [tags.get("name") ?? tags.get("title"), json.name].filter(
      (name) => typeof name === "string",
    );
    return faultAt(at, () => outlinesOf(feature.geometry ?? feature)).map((outline) => ({
      ...outline,
      at,
      tags,
      names,
    }));
  });
  return { ...figuresOf(byFeature), grid: gridOf(json) };
}
