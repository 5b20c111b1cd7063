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
import { figuresOf, type Figure, type Figures } from "./figure";
import { tagsOf } from "./tagsOf";

/** Metres by which a recorded track may be straightened: less than a watch's own error. */
const trackTolerance = 2;
/** The straightening recurses, at worst once for each fix, so a track is taken in pieces. */
const fixesAtOnce = 1000;

const pairOf = (x: string | undefined, y: string | undefined): Pair => ({
  x: numberFrom(x, "longitude"),
  y: numberFrom(y, "latitude"),
});

function thinned(track: readonly Pair[]): Pair[] {
  if (track.length === 0) return [];
  const flat = flattenAround({ lat: track[0].y, lng: track[0].x });
  const points = track.map((pair) => flat.toMetres({ lat: pair.y, lng: pair.x }));
  const kept = new Set<Pair>();
  for (let first = 0; first < points.length; first += fixesAtOnce) {
    for (const point of simplify(points.slice(first, first + fixesAtOnce + 1), trackTolerance))
      kept.add(point);
  }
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

type Setting = Pick<Figure, "names" | "hiddenAs">;

/** `known` saves searching a folder again for each of its thousands of placemarks. */
function settingOf(element: Element | null, known: Map<Element, Setting>): Setting {
  if (!element) return { names: [] };
  let setting = known.get(element);
  if (setting) return setting;
  const outer = settingOf(element.parentElement, known);
  const name = textOf(element, "name");
  const names = name ? [name, ...outer.names] : outer.names;
  // KML shows a feature only if all that holds it is visible too.
  const isHidden = /^(0|false)$/i.test(textOf(element, "visibility") ?? "");
  setting = { names, hiddenAs: outer.hiddenAs ?? (isHidden ? (name ?? "Without a name") : undefined) };
  known.set(element, setting);
  return setting;
}

function kmlFigures(placemark: Element, setting: Setting): Figure[] {
  const shapes = descendants(placemark, "polygon", "linestring", "linearring", "track");
  const data = descendants(child(placemark, "extendeddata"), "data", "simpledata");
  const fields = data.map((it): [string, string] => [
    keyword(it, "name") ?? "",
    textOf(child(it, "value") ?? it) ?? "",
  ]);
  const tags = tagsOf(Object.fromEntries(fields));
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
      ...setting,
    };
  });
}

/** A track's segments stay apart: nobody ran the gap between them. */
function gpxFigures(course: Element): Figure[] {
  if (nameOf(course) === "wpt") return [];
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
  if (nameOf(root) === "gpx") {
    return { ...figuresOf(children(root, "wpt", "rte", "trk").map(gpxFigures)), isOfTracks: true };
  }
  if (["kml", "document", "folder"].includes(nameOf(root))) {
    const settings = new Map<Element, Setting>();
    return figuresOf(descendants(root, "placemark").map((it) => kmlFigures(it, settingOf(it, settings))));
  }
  throw new InputError(`This is XML of the kind <${root.localName?.slice(0, 40)}>, not KML or GPX.`);
}
