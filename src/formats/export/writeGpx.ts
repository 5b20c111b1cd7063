import type { LatLng, Position, TimeOEvent } from "../../event/event";
import { findPlace } from "../../event/places";
import type { RouteOnLegs } from "../../rules/solution";
import {
  exportedPlaces,
  extensionNamespace,
  placeExtension,
  routeLine,
  rulesExtension,
  scoringInWords,
  type ExportedPlace,
} from "./exportedPlaces";
import { xmlDocument, xmlElement, xmlText, type Xml } from "./xmlElement";

function pointElement(name: string, position: Position | undefined, ...children: Xml[]): Xml {
  const { lat, lng } = position as LatLng;
  return xmlElement(name, { lat, lon: lng }, ...children);
}

function waypoint(place: ExportedPlace): Xml {
  const { code, kind, height, description } = place.fields;
  const scoring = scoringInWords(place.fields);
  return pointElement(
    "wpt",
    place.position,
    xmlText("ele", height),
    xmlText("name", code),
    xmlText("desc", scoring && description ? `${description}\n${scoring}` : (scoring ?? description)),
    xmlText("type", kind),
    xmlElement("extensions", {}, placeExtension(place)),
  );
}

/** Some watches follow only a route and others only a track, so there is one of each. */
function routeAndTrack(event: TimeOEvent, best: RouteOnLegs): Xml {
  const line = routeLine(event, best);
  if (line.length === 0) return [];
  const name = xmlText("name", event.name);
  const stops = best.route.visits.map(({ code }) =>
    pointElement("rtept", findPlace(event, code)?.position, xmlText("name", code)),
  );
  const segment = xmlElement(
    "trkseg",
    {},
    line.flatMap((position) => pointElement("trkpt", position)),
  );
  return [...xmlElement("rte", {}, name, stops.flat()), ...xmlElement("trk", {}, name, segment)];
}

/** GPX 1.1. Every place must have a latitude and longitude. */
export function writeGpx(event: TimeOEvent, best?: RouteOnLegs): string {
  const root = {
    xmlns: "http://www.topografix.com/GPX/1/1",
    ...extensionNamespace,
    version: "1.1",
    creator: "Time-O",
  };
  const rules = xmlElement("extensions", {}, rulesExtension(event));
  return xmlDocument(
    xmlElement(
      "gpx",
      root,
      xmlElement("metadata", {}, xmlText("name", event.name), rules),
      ...exportedPlaces(event).map(waypoint),
      best ? routeAndTrack(event, best) : [],
    ),
  );
}
