import type { TimeOEvent } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { outlookOf } from "../../insight/likely/outlook";
import { coordinatesOf } from "../../legs/groundWays";
import type { RouteOnLegs } from "../../rules/solution";
import { layOutJson } from "../json/layOutJson";
import { exportedPlaces, routeLine, scoringInWords } from "./exportedPlaces";

function routeFeatures(event: TimeOEvent, best: RouteOnLegs): object[] {
  const coordinates = routeLine(event, best).map(coordinatesOf);
  if (coordinates.length === 0) return [];
  const { score, points, bonus, penalty, finishTime } = best.route;
  const likelyFinish = outlookOf(event, best.route)?.likelyFinish;
  const properties = {
    kind: "route",
    score,
    points,
    bonus: bonus || undefined,
    penalty,
    finishTime,
    likelyFinish,
  };
  return [{ type: "Feature", properties, geometry: { type: "LineString", coordinates } }];
}

export function writeGeoJson(event: TimeOEvent, best?: RouteOnLegs): string {
  const places = exportedPlaces(event).map(({ fields, position }) => ({
    type: "Feature",
    properties: { ...fields, scoring: scoringInWords(fields) },
    geometry: position ? { type: "Point", coordinates: coordinatesOf(position) } : null,
  }));
  const collection = {
    type: "FeatureCollection",
    name: event.name,
    units: positionKindOf(event) === "metres" ? "metres" : undefined,
    rules: event.rules,
    groups: event.groups?.length ? event.groups : undefined,
    features: [...places, ...(best ? routeFeatures(event, best) : [])],
  };
  return `${layOutJson(collection, (path) => ["", "features"].includes(path.join(".")))}\n`;
}
