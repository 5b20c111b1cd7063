import { asCourse } from "../../event/courses";
import type { Course, Metres, Position, TimeOEvent } from "../../event/event";
import { groupedBy } from "../../event/groupedBy";
import { InputError } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";
import { eitherOfGroups } from "./eitherOfGroups";
import {
  attributesOf,
  exportedPlaces,
  exportedPlacesWithFinish,
  extensionNamespace,
  placeExtension,
  rulesExtension,
  type ExportedPlace,
  type PlaceFields,
} from "./exportedPlaces";
import { xmlDocument, xmlElement, xmlText, type Xml } from "./xmlElement";

const scale = 10_000;
const marginMillimetres = 20;
const types = { start: "Start", finish: "Finish", control: "Control" } as const;

function metresFrom(origin: Position, position: Position): Metres {
  if (!isLatLng(origin) || !isLatLng(position)) {
    const [from, to] = [origin, position] as Metres[];
    return { x: to.x - from.x, y: to.y - from.y };
  }
  const corner = { lat: position.lat, lng: origin.lng };
  // The sine tells east from west across the 180th meridian too.
  const eastward = Math.sign(Math.sin(((position.lng - origin.lng) * Math.PI) / 180));
  const northward = Math.sign(position.lat - origin.lat);
  return { x: eastward * distance(corner, position), y: northward * distance(origin, corner) };
}

const rounded = (millimetres: number): number => Number(millimetres.toFixed(3));

/** Millimetres on a north-up sheet. */
function onPaper(origin: Position, position: Position): Metres {
  const { x, y } = metresFrom(origin, position);
  return { x: rounded((x * 1000) / scale), y: rounded((y * 1000) / scale) };
}

function mapElement(spots: readonly Metres[]): Xml {
  const [xs, ys] = [spots.map(({ x }) => x), spots.map(({ y }) => y)];
  const least = (values: number[]): number => Math.floor(Math.min(0, ...values)) - marginMillimetres;
  const most = (values: number[]): number => Math.ceil(Math.max(0, ...values)) + marginMillimetres;
  return xmlElement(
    "Map",
    {},
    xmlText("Scale", scale),
    xmlElement("MapPositionTopLeft", { x: least(xs), y: most(ys), unit: "mm" }),
    xmlElement("MapPositionBottomRight", { x: most(xs), y: least(ys), unit: "mm" }),
  );
}

function controlElement(place: ExportedPlace, spot: Metres | undefined): Xml {
  const { fields, position } = place;
  return xmlElement(
    "Control",
    { type: types[fields.kind] },
    xmlText("Id", fields.code),
    position && isLatLng(position)
      ? xmlElement("Position", { lng: position.lng, lat: position.lat, alt: fields.height })
      : [],
    spot ? xmlElement("MapPosition", { ...spot, unit: "mm" }) : [],
    xmlElement("Extensions", {}, placeExtension(place)),
  );
}

/** Each is one control, or those of which either will do. */
function stopsOf(event: TimeOEvent, places: readonly PlaceFields[]): PlaceFields[][] {
  const eitherOf = eitherOfGroups(event);
  const groupOf = (place: PlaceFields): unknown =>
    eitherOf.find(({ controls }) => controls.includes(place.code));
  const stops = [...groupedBy(places, (place) => groupOf(place) ?? place).values()];
  return places.at(-1)?.kind === "finish" ? stops : [...stops, [{ code: event.start.code, kind: "finish" }]];
}

/** What a course may have its own of. */
function ownScoring({ code, opens, closes, windows, compulsory }: PlaceFields): Xml {
  if ((opens ?? closes ?? windows ?? compulsory) === undefined) return [];
  return xmlElement("timeo:Scoring", attributesOf({ code, opens, closes, windows, compulsory }));
}

/** `finish` is the whole event's, whose code may be one that was made up for it. */
function courseElement(whole: TimeOEvent, course: Course | undefined, finish: readonly ExportedPlace[]): Xml {
  const event = asCourse(whole, course);
  const places = [...exportedPlaces({ ...event, finish: undefined }), ...finish].map(({ fields }) => fields);
  const courseControls = stopsOf(event, places).map((stop) => {
    const [{ kind, points }, scoring] = [stop[0], course ? stop.flatMap(ownScoring) : []];
    return xmlElement(
      "CourseControl",
      { type: types[kind], randomOrder: kind === "control" || undefined },
      stop.flatMap(({ code }) => xmlText("Control", code)),
      xmlText("Score", points),
      scoring.length > 0 ? xmlElement("Extensions", {}, scoring) : [],
    );
  });
  const extensions = xmlElement("Extensions", {}, rulesExtension(event));
  return xmlElement("Course", {}, xmlText("Name", course?.name ?? "Score"), ...courseControls, extensions);
}

/** With courses, a control is only a place: each course says what it is worth, and when. */
function withoutScoring({ fields, position }: ExportedPlace): ExportedPlace {
  const { code, kind, separate, height, description } = fields;
  return { fields: { code, kind, separate, height, description }, position };
}

/** IOF XML 3.0 course data, with a score course for each of the event's. */
export function writeIof(event: TimeOEvent): string {
  const places = exportedPlacesWithFinish(event).map((place) =>
    event.courses ? withoutScoring(place) : place,
  );
  const finish = places.filter(({ fields }) => fields.kind === "finish");
  // A course names its controls by their codes, which readers trim.
  const padded = places.find(({ fields }) => fields.code !== fields.code.trim());
  if (padded)
    throw new InputError(`IOF XML cannot hold the space around the code "${padded.fields.code}". Remove it.`);
  const origin = places.find((place) => place.position)?.position;
  const spots = places.map(({ position }) => origin && position && onPaper(origin, position));
  const root = {
    xmlns: "http://www.orienteering.org/datastandard/3.0",
    ...extensionNamespace,
    iofVersion: "3.0",
    creator: "Time-O",
  };
  return xmlDocument(
    xmlElement(
      "CourseData",
      root,
      xmlElement("Event", {}, xmlText("Name", event.name)),
      xmlElement(
        "RaceCourseData",
        {},
        mapElement(spots.filter((spot) => spot !== undefined)),
        ...places.map((place, index) => controlElement(place, spots[index])),
        ...(event.courses ?? [undefined]).map((course) => courseElement(event, course, finish)),
      ),
    ),
  );
}
