import type { AnyPlace } from "../../event/controlFields";
import type { Position, Rules, Seconds, TimeOEvent } from "../../event/event";
import { isLatLng, placesOf } from "../../event/places";
import { legPath } from "../../legs/groundWays";
import type { RouteOnLegs } from "../../rules/solution";
import { xmlElement, xmlText, type Xml } from "./xmlElement";

/** What other formats have no field for. Every one of them carries these under the same names. */
export type PlaceFields = {
  readonly code: string;
  readonly kind: "start" | "finish" | "control";
  /** Keeps a finish apart from the start, however near it lies. */
  readonly separate?: true;
  readonly points?: number;
  readonly opens?: Seconds;
  readonly closes?: Seconds;
  readonly height?: number;
  readonly description?: string;
};

export interface ExportedPlace {
  readonly fields: PlaceFields;
  readonly position?: Position;
}

/** The start, the controls, then a separate finish. */
export function exportedPlaces(event: TimeOEvent): ExportedPlace[] {
  return placesOf(event).map((place: AnyPlace) => {
    const { code, points, opens, closes, height, description, position } = place;
    const kind = place === event.start ? "start" : place === event.finish ? "finish" : "control";
    const separate = kind === "finish" || undefined;
    return { fields: { code, kind, separate, points, opens, closes, height, description }, position };
  });
}

/** For programs that want a finish of its own: where the event has none, one is put on top of the start. */
export function exportedPlacesWithFinish(event: TimeOEvent): ExportedPlace[] {
  const places = exportedPlaces(event);
  const { position } = event.start;
  if (event.finish || !position) return places;
  const taken = new Set(places.map(({ fields }) => fields.code));
  let number = 1;
  while (taken.has(`F${number}`)) number++;
  return [...places, { fields: { code: `F${number}`, kind: "finish" }, position }];
}

/** The whole route as one line. Empty where it stays at the start, or passes a place that has no position. */
export function routeLine(event: TimeOEvent, { legs, route: { visits } }: RouteOnLegs): Position[] {
  const paths = visits
    .slice(1)
    .flatMap(({ code }, index) =>
      code === visits[index].code ? [] : [legPath(event, legs.ways, visits[index].code, code)],
    );
  if (paths.some((path) => path.length === 0)) return [];
  return paths.flatMap((path, index) => (index === 0 ? path : path.slice(1)));
}

/** For the root element of IOF XML and GPX. */
export const extensionNamespace = { "xmlns:timeo": "urn:time-o:1" };

export function placeExtension({ fields, position }: ExportedPlace): Xml {
  const metres = position && !isLatLng(position) ? { x: position.x, y: position.y } : {};
  return xmlElement("timeo:Place", { ...fields, ...metres });
}

export function rulesExtension(rules: Rules): Xml {
  return xmlText("timeo:Rules", JSON.stringify(rules));
}
