// Which part of the world a file covers, and how it is laid on paper. A stored sheet's `paper` refers to this,
// so the origin and the projection of a file must never change.
import type { LatLng } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { flattenAround, wrapped } from "../../geo/flatten";
import { boxesOverlap, growBox, type Box, type Point } from "../../geo/plane";
import type { OsmFile, OsmWay } from "./readOsm";

export interface CoveredArea {
  /** In metres east and south of the paper's origin, as are all points of a town. */
  readonly box: Box;
  readonly toPoint: (position: LatLng) => Point;
  /** The same projection as a proj string, with y to the north. */
  readonly system: string;
}

/** Bounds that hold a smaller share of the streets and buildings are left over from other data. */
const leastShareInBounds = 0.1;
/** So many ways that belong to no relation show where the data is. A bus route's ways may lead far off. */
const enoughLocalWays = 20;
/** Metres. */
const leastSide = 100;
const margin = 20;
const mostLatitude = 85;

function boxAround(points: Iterable<Point>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x);
    bottom = Math.max(bottom, y);
  }
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const farCorner = ({ x, y, width, height }: Box): Point => ({ x: x + width, y: y + height });

function common(one: Box, other: Box): Box {
  const [end, otherEnd] = [farCorner(one), farCorner(other)];
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  return { x, y, width: Math.min(end.x, otherEnd.x) - x, height: Math.min(end.y, otherEnd.y) - y };
}

/** An export holds every way that touches its area, so that is about the least box which touches them all. */
function touchingAll(boxes: readonly Box[]): Box {
  const core = boxAround([boxAround(boxes.map(farCorner)), farCorner(boxAround(boxes))]);
  const sizes = Float64Array.from(boxes, ({ width, height }) => Math.hypot(width, height)).sort();
  return growBox(core, 2 * sizes[sizes.length >> 1] + leastSide);
}

/** In metres east and north of `anchor`. */
function extentOf({ bounds, ways, relations }: OsmFile, anchor: LatLng): Box {
  const { toMetres } = flattenAround(anchor);
  const inRelations = new Set(relations.flatMap(({ members }) => members.map(({ id }) => ways.get(id))));
  const boxes = new Map<OsmWay, Box>();
  const inline = relations.flatMap(({ members }) => members);
  for (const way of [...ways.values(), ...inline]) {
    const placed = way.nodes.filter(({ lat }) => !Number.isNaN(lat));
    if (placed.length > 0) boxes.set(way, boxAround(placed.map(toMetres)));
  }
  const built = [...boxes].filter(([{ tags }]) => tags?.highway ?? tags?.building);
  const local = built.filter(([way]) => !inRelations.has(way));
  const telling = local.length >= enoughLocalWays ? local : built.length > 0 ? built : [...boxes];
  const tellingBoxes = telling.map(([, box]) => box);
  const all = growBox(boxAround([...boxes.values()].flatMap((box) => [box, farCorner(box)])), margin);

  const stated = boxAround(bounds.map(toMetres));
  const inBounds = tellingBoxes.filter((box) => boxesOverlap(box, stated)).length;
  const areBoundsSound =
    Math.min(stated.width, stated.height) > 0 &&
    Math.max(stated.width, stated.height) <= limits.streetMetres &&
    inBounds >= leastShareInBounds * telling.length;
  return areBoundsSound ? stated : common(all, touchingAll(tellingBoxes));
}

function firstPosition({ ways, relations }: OsmFile): LatLng {
  for (const { nodes } of [...ways.values(), ...relations.flatMap(({ members }) => members)]) {
    const node = nodes.find(({ lat }) => !Number.isNaN(lat));
    if (node) return node;
  }
  throw new InputError(
    ways.size > 0
      ? "The file has ways, but not their nodes. In an Overpass query, end with “out geom;”."
      : "The file has no streets or other ways. Export the area again from openstreetmap.org.",
  );
}

/** Degrees are laid out evenly, so a sheet's four corners place every point of it exactly. */
export function coveredArea(file: OsmFile): CoveredArea {
  const anchor = firstPosition(file);
  const extent = extentOf(file, anchor);
  const { toPosition } = flattenAround(anchor);
  const middle = toPosition({ x: extent.x + extent.width / 2, y: extent.y + extent.height / 2 }) as LatLng;
  const [lat, lng] = [middle.lat, wrapped(middle.lng)].map((degrees) => Number(degrees.toFixed(3)) || 0);
  if (!(Math.abs(lat) <= mostLatitude)) throw new InputError("The area of the file is too near a pole.");

  const { toMetres } = flattenAround({ lat, lng });
  const toPoint = (position: LatLng): Point => {
    const { x, y } = toMetres(position);
    return { x, y: -y };
  };
  const box = boxAround([extent, farCorner(extent)].map((corner) => toPoint(toPosition(corner) as LatLng)));
  const side = Math.max(extent.width, extent.height, box.width);
  if (side > limits.streetMetres) {
    throw new InputError(
      `The area of the file is ${Math.ceil(side / 1000)} km across, more than the limit of ${limits.streetMetres / 1000} km. Export a smaller area.`,
    );
  }
  return {
    box: growBox(box, Math.max(0, leastSide - Math.min(box.width, box.height)) / 2),
    toPoint,
    system: `+proj=eqc +lat_ts=${lat} +lat_0=${lat} +lon_0=${lng} +datum=WGS84 +units=m`,
  };
}
