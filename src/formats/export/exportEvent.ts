import { courseEvent } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { placesOf, positionKindOf } from "../../event/places";
import type { RouteOnLegs } from "../../rules/solution";
import { writeEventText } from "../eventJson";

export type ExportFormatId =
  "json" | "iof" | "kml" | "gpx" | "geojson" | "controls-csv" | "legs-csv" | "route-csv";

export interface ExportFormat {
  readonly id: ExportFormatId;
  readonly label: string;
  /** With its dot. Of formats that share an ending, the usual one is listed first. */
  readonly ending: string;
  readonly mediaType: string;
  readonly needsLegs?: boolean;
  readonly needsRoute: boolean;
  readonly needsLatLng: boolean;
}

const anyEvent = { needsRoute: false, needsLatLng: false };
const onEarth = { needsRoute: false, needsLatLng: true };
const csv = { ...anyEvent, ending: ".csv", mediaType: "text/csv" };

export const exportFormats: readonly ExportFormat[] = [
  { ...anyEvent, id: "json", label: "Time-O event", ending: ".json", mediaType: "application/json" },
  { ...anyEvent, id: "iof", label: "IOF XML 3.0", ending: ".xml", mediaType: "application/xml" },
  {
    ...onEarth,
    id: "kml",
    label: "KML for MapRun",
    ending: ".kml",
    mediaType: "application/vnd.google-earth.kml+xml",
  },
  { ...onEarth, id: "gpx", label: "GPX for a watch", ending: ".gpx", mediaType: "application/gpx+xml" },
  { ...anyEvent, id: "geojson", label: "GeoJSON", ending: ".geojson", mediaType: "application/geo+json" },
  { ...csv, id: "controls-csv", label: "Controls as CSV" },
  { ...csv, id: "legs-csv", label: "Legs as CSV", needsLegs: true },
  { ...csv, id: "route-csv", label: "Route as CSV", needsRoute: true },
];

export const holdsAllCourses = (format: ExportFormatId): boolean => format === "json" || format === "iof";

interface Chosen extends Partial<RouteOnLegs> {
  /** The course that a format with room for one takes, by default the first. The legs and the route are its own. */
  readonly course?: string;
}

/** The text of a file. An InputError says why this event cannot take the format. */
export async function exportEvent(
  whole: TimeOEvent,
  format: ExportFormatId,
  { course, legs, route }: Chosen = {},
): Promise<string> {
  const event = courseEvent(whole, course);
  const best = legs && route && { legs, route };
  switch (format) {
    case "json":
      return writeEventText(whole);
    case "iof":
      return (await import("./writeIof")).writeIof(whole);
    case "kml":
      checkOnEarth(event, "KML");
      return (await import("./writeKml")).writeKml(event);
    case "gpx":
      checkOnEarth(event, "GPX");
      return (await import("./writeGpx")).writeGpx(event, best);
    case "geojson":
      return (await import("./writeGeoJson")).writeGeoJson(event, best);
    case "controls-csv":
      return (await import("./writeCsv")).writeControlsCsv(event);
    case "legs-csv":
      if (!legs) throw new InputError("There are no legs to write.");
      return (await import("./writeCsv")).writeLegsCsv(event, legs);
    case "route-csv":
      if (!best) throw new InputError("There is no route to write.");
      return (await import("./writeCsv")).writeRouteCsv(event, best);
  }
}

function checkOnEarth(event: TimeOEvent, format: string): void {
  const need = `${format} needs latitude and longitude`;
  if (positionKindOf(event) === "metres") {
    throw new InputError(
      `${need}, but this event is in metres and does not know where on Earth it lies. IOF XML, GeoJSON and CSV can hold metres.`,
    );
  }
  const unplaced = placesOf(event).filter((place) => !place.position);
  if (unplaced.length === 0) return;
  const which = unplaced.length > 1 ? `and ${unplaced.length - 1} more have` : "has";
  throw new InputError(`${need} for every place, but ${unplaced[0].code} ${which} no position.`);
}
