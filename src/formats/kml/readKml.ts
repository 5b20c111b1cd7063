import type { Element } from "@xmldom/xmldom";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { counted } from "../../report/words";
import type { Contents } from "../import/contents";
import { markFrom, numberFrom, rulesAndGroupsFrom, type Fields } from "../import/fieldValues";
import { leftOut, noteOn } from "../import/notes";
import { waypointContents, type Waypoint } from "../import/waypointContents";
import { atLine, child, descendants, keyword, nameOf, textOf } from "../xml/readElements";

function extendedData(owner: Element | undefined): Fields {
  const entries = descendants(child(owner, "extendeddata"), "data", "simpledata");
  const values = new Map(entries.map((it) => [keyword(it, "name"), (child(it, "value") ?? it).textContent]));
  return (name) => values.get(name) ?? undefined;
}

function readCoordinates(point: Element): number[] {
  const text = textOf(point, "coordinates") ?? "";
  const parts = text.split(text.includes(",") ? "," : /\s+/);
  if (parts.length < 2 || parts.length > 3) {
    const form = "longitude,latitude with decimal points";
    throw new InputError(`The coordinates must be ${form}, not ${describeValue(text)}.`);
  }
  return ["longitude", "latitude", "height"].map((name, index) =>
    numberFrom(index === 2 ? parts[index] || "0" : parts[index], name),
  );
}

/** A description may be HTML, of which only the words are wanted. */
function plainText(html: string | undefined): string | undefined {
  const words = html?.replace(/<\/?[a-z][^<>]*>/gi, " ").replace(/\s+/g, " ");
  return words?.trim() || undefined;
}

function readPlacemark(placemark: Element): Waypoint[] {
  return descendants(placemark, "point").map((point) =>
    atLine(placemark, (at) => {
      const mark = markFrom(extendedData(placemark));
      const [x, y, altitude] = readCoordinates(point);
      // In any other mode the altitude is ignored, or counts from the ground.
      const isAboveSea = textOf(point, "altitudemode")?.toLowerCase() === "absolute";
      const isOurs = mark.code !== undefined && mark.kind !== undefined;
      return {
        ...mark,
        at,
        pair: { x, y },
        code: mark.code ?? textOf(placemark, "name"),
        height: mark.height ?? (isAboveSea ? altitude : undefined),
        description: mark.description ?? (isOurs ? undefined : plainText(textOf(placemark, "description"))),
      };
    }),
  );
}

/** The placemarks of a folder that are not switched off, by themselves or with a folder around them. */
function shownIn(root: Element): Element[] {
  const shown: Element[] = [];
  const waiting = [root];
  for (let element = waiting.pop(); element; element = waiting.pop()) {
    const isFolder = nameOf(element) !== "placemark";
    if (/^(0|false)$/i.test(textOf(element, "visibility") ?? "") && nameOf(element) !== "document") continue;
    if (!isFolder) shown.push(element);
    else
      for (const inner of descendants(element, "placemark", "folder", "document").reverse())
        waiting.push(inner);
  }
  return shown;
}

const hasPoint = (placemark: Element): boolean => descendants(placemark, "point").length > 0;

export function readKml(root: Element): Contents {
  const [all, shown] = [descendants(root, "placemark"), shownIn(root)];
  // A course that was saved while it was switched off altogether is still the course.
  const taken = new Set(shown.filter(hasPoint).length > 1 ? shown : all);
  const hidden = all
    .filter((it) => !taken.has(it))
    .map((it) => textOf(it, "name") ?? `line ${it.lineNumber}`);
  const byPlacemark = [...taken].map(readPlacemark);
  const waypoints = byPlacemark.flat();
  const hasMap = descendants(root, "groundoverlay").length > 0;
  const hasLinks = descendants(root, "networklink").length > 0;
  if (waypoints.length === 0) {
    if (hasMap) throw new InputError("This file holds a picture of a map, but no placemarks for controls.");
    const links = hasLinks ? " It links to other files, which are not fetched." : "";
    throw new InputError(`This file has no placemarks that are points, and so no controls.${links}`);
  }
  const shapes = byPlacemark.filter((points) => points.length === 0).length;
  const notes = [
    ...noteOn(hidden, "left-out", "Placemarks that are hidden, or in a hidden folder"),
    ...(shapes > 0 ? [leftOut(`Left out ${counted(shapes, "placemark")} without a point.`)] : []),
    ...(hasMap ? [leftOut("The picture of a map was left out.")] : []),
    ...(hasLinks ? [leftOut("Links to other files were not followed.")] : []),
  ];
  const document = child(root, "document") ?? child(root, "folder") ?? root;
  const field = extendedData(document);
  return {
    format: "KML",
    name: textOf(document, "name"),
    otherNames: descendants(document, "folder").flatMap((folder) => textOf(folder, "name") ?? []),
    ...waypointContents(waypoints, notes),
    ...atLine(document, () => rulesAndGroupsFrom(field("rules"), field("groups"))),
  };
}
