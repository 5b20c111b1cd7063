// Small towns as OpenStreetMap files. Points are [east, north] in metres, and equal points are one node.
import { setGround } from "../../src/event/edits/groundEdits";
import { emptyEvent } from "../../src/event/event";
import { readStreetGround } from "../../src/formats/osm/readStreetGround";
import { readStreetMap } from "../../src/formats/osm/readStreetMap";
import { paperBoxOf } from "../../src/formats/vector/paperBoxOf";
import { flattenAround } from "../../src/geo/flatten";
import { runToEnd } from "../../src/work/work";

const flat = flattenAround({ lat: 51, lng: -3 });

export const positionAt = ([x, y]) => flat.toPosition({ x, y });
export const metresOf = flat.toMetres;

/** `tags` are written as "highway=path bridge=yes". */
export const way = (tags, ...points) => ({ tags, points });
export const street = (...points) => way("highway=residential", ...points);
export const box = (tags, west, south, east, north) =>
  way(tags, [west, south], [east, south], [east, north], [west, north], [west, south]);
export const node = (tags, point) => ({ tags, point });
/** A member without points is one that the file lacks. */
export const multipolygon = (tags, outer, inner = []) => ({
  tags: `type=multipolygon ${tags}`,
  outer,
  inner,
});

const tagsOf = (tags) =>
  tags
    .split(" ")
    .filter(Boolean)
    .map((tag) => `<tag k="${tag.split("=")[0]}" v="${tag.split("=")[1]}"/>`)
    .join("");

function degreesOf(point, prefix = "") {
  const { lat, lng } = positionAt(point);
  return `${prefix}lat="${lat.toFixed(7)}" ${prefix}lon="${lng.toFixed(7)}"`;
}

/** `form` is "plain", "waysFirst", "geometry" as Overpass writes with `out geom`, or "negative" as JOSM does. */
export function osmText(things, { form = "plain", bounds = [-500, -500, 500, 500], missing = [] } = {}) {
  const sign = form === "negative" ? -1 : 1;
  const nodes = new Map();
  const nodeAt = (point) => {
    if (!nodes.has(point.join())) nodes.set(point.join(), { id: sign * (nodes.size + 1), point, tags: "" });
    return nodes.get(point.join());
  };
  const [ways, relations] = [[], []];
  const isInline = form === "geometry";
  const addWay = ({ tags, points }) => {
    const refs = points.map((point) => `<nd ref="${nodeAt(point).id}" ${isInline ? degreesOf(point) : ""}/>`);
    return sign * ways.push(`<way id="${sign * (ways.length + 1)}">${refs.join("")}${tagsOf(tags)}</way>`);
  };
  let absent = 1e6;
  const member = (role) => (line) => {
    const isListed = line.points.length > 0 && !isInline;
    const inline = isInline ? line.points.map((point) => `<nd ${degreesOf(point)}/>`).join("") : "";
    return `<member type="way" ref="${isListed ? addWay(line) : absent++}" role="${role}">${inline}</member>`;
  };
  for (const thing of things) {
    if (thing.point) nodeAt(thing.point).tags = thing.tags;
    else if (thing.points) addWay(thing);
    else {
      const members = [...thing.outer.map(member("outer")), ...thing.inner.map(member("inner"))];
      relations.push(
        `<relation id="${relations.length + 1}">${members.join("")}${tagsOf(thing.tags)}</relation>`,
      );
    }
  }
  const written = [...nodes.values()]
    .filter(({ point, tags }) => (tags || !isInline) && !missing.some((gone) => gone.join() === point.join()))
    .map(({ id, point, tags }) => `<node id="${id}" ${degreesOf(point)}>${tagsOf(tags)}</node>`);
  return [
    '<?xml version="1.0" encoding="UTF-8"?>\n<osm version="0.6">',
    bounds ? `<bounds ${degreesOf(bounds.slice(0, 2), "min")} ${degreesOf(bounds.slice(2), "max")}/>` : "",
    ...(form === "waysFirst" ? [...relations, ...ways, ...written] : [...written, ...ways, ...relations]),
    "</osm>",
  ].join("\n");
}

export const osmFile = (things, options = {}) => new TextEncoder().encode(osmText(things, options));

/** The ground of a file, with its map where the file says that it is. */
export function streetReading(bytes, options = {}) {
  const map = runToEnd(readStreetMap(bytes));
  const [lat, lng] = /lat_0=(\S+) \+lon_0=(\S+)/.exec(map.georeference.system).slice(1).map(Number);
  const paper = paperBoxOf(map);
  const corners = [0, 1, 1, 0].map((across, corner) =>
    flattenAround({ lat, lng }).toPosition({
      x: 10 * (paper.x + across * paper.width),
      y: -10 * (paper.y + (corner < 2 ? 0 : paper.height)),
    }),
  );
  return runToEnd(readStreetGround(bytes, { paper, corners }, options));
}

/** The start S at the first point, and controls 31, 32, … at the others. */
export function streetEvent(bytes, points, changes = {}) {
  const [start, ...others] = points.map(positionAt);
  const controls = others.map((position, index) => ({ code: String(31 + index), points: 10, position }));
  const event = { ...emptyEvent("Town", start), start: { code: "S", position: start }, controls };
  return setGround(event, { ...streetReading(bytes).ground, ...changes });
}

/** A little of everything. */
export const village = [
  street([-200, 0], [0, 0], [100, 0], [200, 0], [200, 200], [0, 200], [0, 0]),
  way("highway=footway bridge=yes", [0, 0], [0, -80]),
  way("highway=path", [0, -80], [100, -90]),
  way("highway=footway tunnel=yes", [100, 0], [100, -90]),
  way("waterway=river", [-600, -40], [600, -50]),
  way("highway=service access=private", [-200, 0], [-200, 100]),
  multipolygon(
    "leisure=park",
    [way("", [8, 8], [192, 8], [192, 192]), way("", [8, 8], [8, 192], [192, 192])],
    [box("", 90, 90, 110, 110)],
  ),
  box("building=yes", 40, 30, 70, 60),
  way("barrier=fence", [120, 8], [120, 50], [120, 80]),
  node("barrier=gate", [120, 50]),
  node("barrier=gate access=private", [200, 200]),
];

export const villagePlaces = [
  [-190, 0],
  [150, 150],
  [60, -100],
  [-100, 40],
];
