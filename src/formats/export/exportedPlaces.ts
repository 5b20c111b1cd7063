import type { AnyPlace } from "../../event/controlFields";
import type { ControlWindow, Position, Seconds, TimeOEvent } from "../../event/event";
import { isLatLng, placesOf } from "../../event/places";
import { timeStyleOf } from "../../event/times";
import { legPath } from "../../legs/groundWays";
import { eachWindowOf } from "../../report/controlWords";
import type { RouteOnLegs } from "../../rules/solution";
import { spanOf, windowsOf } from "../../rules/windows";
import { xmlElement, xmlText, type Attributes, type Xml } from "./xmlElement";

/** What other formats have no field for. Every one of them carries these under the same names. */
export type PlaceFields = {
  readonly code: string;
  readonly kind: "start" | "finish" | "control";
  /** Keeps a finish apart from the start, however near it lies. */
  readonly separate?: true;
  /** With several windows, the highest value. */
  readonly points?: number;
  readonly opens?: Seconds;
  readonly closes?: Seconds;
  /** Two or more, each with its points. */
  readonly windows?: readonly ControlWindow[];
  readonly compulsory?: true;
  readonly height?: number;
  readonly description?: string;
};

export interface ExportedPlace {
  readonly fields: PlaceFields;
  readonly position?: Position;
}

type ScoringFields = Pick<PlaceFields, "points" | "opens" | "closes" | "windows">;

function scoringFields(place: AnyPlace): ScoringFields {
  const { points, opens, closes, windows: given } = place;
  if (!given) return { points, opens, closes };
  const windows = given.map(({ opens, closes, points: own = points }) => ({ points: own, opens, closes }));
  return windows.length === 1 ? windows[0] : { points: spanOf(windowsOf(place)).points, windows };
}

/** For people, where a control has more than fields of other programs can say: "Compulsory. Open until 10:00, from 30:00." */
export function scoringInWords({ windows, compulsory }: PlaceFields): string | undefined {
  const times = windows ? eachWindowOf({ windows }, timeStyleOf(undefined, false)) : [];
  const sentences = [compulsory && "Compulsory.", times.length > 0 && `Open ${times.join(", ")}.`];
  return sentences.filter(Boolean).join(" ") || undefined;
}

/** In XML a list is JSON text. */
export function attributesOf(fields: Partial<PlaceFields>): Attributes {
  return { ...fields, windows: fields.windows && JSON.stringify(fields.windows) };
}

/** The start, the controls, then a separate finish. */
export function exportedPlaces(event: TimeOEvent): ExportedPlace[] {
  return placesOf(event).map((place: AnyPlace) => {
    const { code, height, description, position } = place;
    const kind = place === event.start ? "start" : place === event.finish ? "finish" : "control";
    const separate = kind === "finish" || undefined;
    const scoring = { ...scoringFields(place), compulsory: place.compulsory || undefined };
    return { fields: { code, kind, separate, ...scoring, height, description }, position };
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
  return xmlElement("timeo:Place", { ...attributesOf(fields), ...metres });
}

export const groupsText = ({ groups }: TimeOEvent): string | undefined =>
  groups?.length ? JSON.stringify(groups) : undefined;

export function rulesExtension(event: TimeOEvent): Xml {
  return [
    ...xmlText("timeo:Rules", JSON.stringify(event.rules)),
    ...xmlText("timeo:Groups", groupsText(event)),
  ];
}
