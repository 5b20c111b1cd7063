import type { Element } from "@xmldom/xmldom";
import simplify from "simplify-js";
import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";
import { flattenAround } from "../../geo/flatten";
import type { Pair } from "../import/degreesOrMetres";
import { numberFrom } from "../import/fieldValues";
import {
  atLine,
  attribute,
  child,
  children,
  descendants,
  keyword,
  nameOf,
  textOf,
} from "../xml/readElements";
import { readXml } from "../xml/readXml";
import type { Figure, Figures } from "./figure";

/** Metres by which a recorded track may be straightened: less than a watch's own error. */
const trackTolerance = 2;

const pairOf = (x: string | undefined, y: string | undefined): Pair => ({
  x: numberFrom(x, "longitude"),
  y: numberFrom(y, "latitude"),
});

function thinned(track: readonly Pair[]): Pair[] {
  if (track.length === 0) return [];
  const flat = flattenAround({ lat: track[0].y, lng: track[0].x });
  const points = track.map((pair) => flat.toMetres({ lat: pair.y, lng: pair.x }));
  const kept = new Set(simplify(points, trackTolerance));
  return track.filter((_, index) => kept.has(points[index]));
}

function kmlLine(element: Element): Pair[] {
  return atLine(element, () => {
    if (nameOf(element) === "track") {
      const fixes = children(element, "coord").flatMap((fix) => textOf(fix) ?? []);
      return thinned(fixes.map((fix) => fix.split(/\s+/)).map(([x, y]) => pairOf(x, y)));
    }
    const tuples =
      textOf(element, "coordinates")?.replace(/\s+/g, " ").replace(/ ?, ?/g, ",").split(" ") ?? [];
    return tuples.map((tuple) => {
      const parts = tuple.replace(/,$/, "").split(",");
      if (parts.length === 2 || parts.length === 3) return pairOf(parts[0], parts[1]);
      throw new InputError(
        `The coordinates must be longitude,latitude with decimal points, not ${describeValue(tuple)}.`,
      );
    });
  });
}

function namesAround(element: Element): string[] {
  const names: string[] = [];
  for (let holder: Element | null = element; holder; holder = holder.parentElement) {
    const name = textOf(holder, "name");
    if (name) names.push(name);
  }
  return names;
}

function kmlFigures(placemark: Element): Figure[] {
  const shapes = descendants(placemark, "polygon", "linestring", "linearring", "track");
  const data = descendants(child(placemark, "extendeddata"), "data", "simpledata");
  const tags = new Map(data.map((it) => [keyword(it, "name") ?? "", textOf(child(it, "value") ?? it) ?? ""]));
  return shapes.map((shape) => {
    const isArea = nameOf(shape) === "polygon";
    const boundaries = [...children(shape, "outerboundaryis"), ...children(shape, "innerboundaryis")];
    const rings = isArea ? boundaries.flatMap((boundary) => children(boundary, "linearring")) : [shape];
    const at = `line ${shape.lineNumber}`;
    return {
      at,
      form: isArea ? "area" : "line",
      rings: rings.map(kmlLine),
      tags,
      names: namesAround(placemark),
    };
  });
}

/** A track's segments stay apart: nobody ran the gap between them. */
function gpxFigures(course: Element): Figure[] {
  const isTrack = nameOf(course) === "trk";
  const names = [textOf(course, "name"), textOf(course, "type")].filter((name) => name !== undefined);
  return (isTrack ? children(course, "trkseg") : [course]).map((part) => {
    const points = children(part, "trkpt", "rtept").map((point) =>
      atLine(point, () => pairOf(attribute(point, "lon"), attribute(point, "lat"))),
    );
    const rings = [isTrack ? thinned(points) : points];
    return { at: `line ${part.lineNumber}`, form: "line", rings, tags: new Map(), names };
  });
}

/** The lines and polygons of KML, or the routes and tracks of GPX. */
export function xmlFigures(bytes: Uint8Array): Figures {
  const { root } = readXml(bytes, { keepsTracks: true });
  if (nameOf(root) === "gpx")
    return { figures: children(root, "rte", "trk").flatMap(gpxFigures), isOfTracks: true };
  if (["kml", "document", "folder"].includes(nameOf(root)))
    return { figures: descendants(root, "placemark").flatMap(kmlFigures) };
  throw new InputError(`This is XML of the kind <${root.localName?.slice(0, 40)}>, not KML or GPX.`);
}
