import type { Position, TimeOEvent } from "../../event/event";
import { isLatLng, positionKindOf } from "../../event/places";
import type { ScoredRoute } from "../../route/solution";
import { layOutJson } from "../json/layOutJson";
import { exportedPlaces } from "./exportedPlaces";
import { routeLine } from "./routeLine";

const coordinatesOf = (position: Position): number[] =>
  isLatLng(position) ? [position.lng, position.lat] : [position.x, position.y];

function routeFeatures(event: TimeOEvent, route: ScoredRoute): object[] {
  const coordinates = routeLine(event, route).map(coordinatesOf);
  if (coordinates.length === 0) return [];
  const { score, points, penalty, finishTime } = route;
  const properties = { kind: "route", score, points, penalty, finishTime };
  return [{ type: "Feature", properties, geometry: { type: "LineString", coordinates } }];
}

export function writeGeoJson(event: TimeOEvent, route?: ScoredRoute): string {
  const places = exportedPlaces(event).map(({ fields, position }) => ({
    type: "Feature",
    properties: fields,
    geometry: position ? { type: "Point", coordinates: coordinatesOf(position) } : null,
  }));
  const collection = {
    type: "FeatureCollection",
    name: event.name,
    units: positionKindOf(event) === "metres" ? "metres" : undefined,
    rules: event.rules,
    features: [...places, ...(route ? routeFeatures(event, route) : [])],
  };
  return `${layOutJson(collection, (path) => ["", "features"].includes(path.join(".")))}\n`;
}
