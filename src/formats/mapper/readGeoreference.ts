import type { LatLng, Metres } from "../../event/event";
import { InputError, reasonOf } from "../../event/InputError";
import { findGrid } from "../../geo/placing/grids";
import { lengthBetween, type Point } from "../../geo/plane";
import { projectionOf } from "../../geo/projections";
import { awaited, type Work } from "../../work/work";
import type { Georeference } from "../vector/vectorMap";
import type { Whereabouts } from "./drawnObjects";
import { childOf, numberOf, type Tag } from "./tag";

interface Placing {
  readonly georeference?: Georeference;
  readonly notes: readonly string[];
}

const degree = Math.PI / 180;

/** A scale beyond these is damage. Maps of a room and of a country both fit. */
const [largestScale, smallestScale] = [1, 10_000_000];

/** Metres between the file's two reference points: worth a word, and more than a datum can explain. */
const [noticeableGap, hopelessGap] = [25, 1000];

/** Mapper rounds its angles to 0.01°, which makes up to 0.9 m at this many metres from the reference point. */
const localReach = 10_000;

/** A local grid counts from somewhere near the map. Larger figures are those of a real grid that has no name. */
const leastGridMetres = 10_000;

export function readScale(root: Tag): number {
  const scale = numberOf(childOf(root, "georeferencing"), "scale");
  if (scale >= largestScale && scale <= smallestScale) return scale;
  throw new InputError(
    "The map has no scale that can be used. Open it in Mapper, set its scale, and save it.",
  );
}

function pointOf(tag: Tag | undefined): Point {
  const point = childOf(tag, "ref_point");
  return { x: numberOf(point, "x"), y: numberOf(point, "y") };
}

/** Older files have radians. */
function latLngOf(tag: Tag | undefined): LatLng | undefined {
  const inDegrees = childOf(tag, "ref_point_deg");
  const [point, unit] = inDegrees ? [inDegrees, 1] : [childOf(tag, "ref_point"), degree];
  const [lat, lng] = [numberOf(point, "lat") / unit, numberOf(point, "lon") / unit];
  return (lat || lng) && Math.abs(lat) < 90 && Math.abs(lng) <= 180 ? { lat, lng } : undefined;
}

/** For the three kinds of system that Mapper offers by name. */
function epsgOf(spec: string): number | undefined {
  const code = /^(?:\+init=)?epsg:(\d{1,9})(?: \+(?:no_defs|type=crs))*$/i.exec(spec)?.[1];
  if (code) return Number(code);
  const words = spec.split(" ").filter((word) => !/^\+(no_defs|units=m|type=crs)$/.test(word));
  const sorted = words.sort().join(" ");
  const utm = /^\+datum=WGS84 (?:\+ellps=WGS84 )?\+proj=utm (\+south )?\+zone=([1-5]?\d|60)$/.exec(sorted);
  if (utm) return (utm[1] ? 32700 : 32600) + Number(utm[2]);
  const german =
    /^\+datum=potsdam \+ellps=bessel \+k=1[.0]* \+lat_0=0 \+lon_0=(\d+) \+proj=tmerc \+x_0=([2-5])500000 \+y_0=0$/.exec(
      sorted,
    );
  return german && Number(german[1]) === 3 * Number(german[2]) ? 31464 + Number(german[2]) : undefined;
}

/** Lays the paper so that its point `onPaper` is at `inGrid`. */
function tied(onPaper: Point, inGrid: Metres, angle: number, metresPerMillimetre: number): Georeference {
  const [right, up] = [-onPaper.x * metresPerMillimetre, onPaper.y * metresPerMillimetre];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const origin = { x: inGrid.x + right * cos + up * sin, y: inGrid.y + up * cos - right * sin };
  return { origin, angle, metresPerMillimetre };
}

function factorOf(tag: Tag | undefined, name: string): number {
  const factor = numberOf(tag, name, 1);
  return factor > 0 ? factor : 1;
}

/** Metres between the two reference points, by a proj string. Infinity if the string cannot be used. */
async function gapBy(spec: string, inGrid: Metres, place: LatLng | undefined): Promise<number> {
  try {
    const projection = await projectionOf(spec);
    const found = projection.fromLatLng(place ?? projection.toLatLng(inGrid));
    const gap = Math.hypot(found.x - inGrid.x, found.y - inGrid.y);
    return Number.isNaN(gap) ? Infinity : gap;
  } catch (error) {
    reasonOf(error);
    return Infinity;
  }
}

/** Without the file's grid: on one made around its latitude and longitude, whose north is true north. */
function placedLocally(tag: Tag | undefined, scale: number, onPaper: Point, place: LatLng): Georeference {
  const metresPerMillimetre = (scale / 1000) * factorOf(tag, "auxiliary_scale_factor");
  const [lat, lng] = [place.lat.toFixed(9), place.lng.toFixed(9)];
  return {
    ...tied(onPaper, { x: 0, y: 0 }, numberOf(tag, "declination") * degree, metresPerMillimetre),
    system: `+proj=tmerc +lat_0=${lat} +lon_0=${lng} +k=1 +x_0=0 +y_0=0 +datum=WGS84`,
  };
}

/** Only a proj string of the mapper's own makes this wait. */
export function* readGeoreference(root: Tag, { middle, shift }: Whereabouts): Work<Placing> {
  const [tag, scale] = [childOf(root, "georeferencing"), readScale(root)];
  const projected = childOf(tag, "projected_crs");
  const [reference, inGrid] = [pointOf(tag), pointOf(projected)];
  const onPaper = { x: reference.x + shift.x, y: reference.y + shift.y };
  const metresPerMillimetre = (scale / 1000) * factorOf(tag, "grid_scale_factor");
  const figures = tied(onPaper, inGrid, numberOf(tag, "grivation") * degree, metresPerMillimetre);
  const isNear = lengthBetween(middle, reference) * metresPerMillimetre <= localReach;
  const spec = (childOf(projected, "spec")?.text ?? "").trim().replace(/\s+/g, " ");
  if (!spec || projected?.attributes.id === "Local") {
    return {
      georeference: Math.hypot(inGrid.x, inGrid.y) >= leastGridMetres ? figures : undefined,
      notes: [],
    };
  }

  const place = latLngOf(childOf(tag, "geographic_crs"));
  if (isNear && inGrid.y === 0 && !place?.lat) {
    return { notes: ["The map names a coordinate system, but was never given a position in it."] };
  }
  const epsg = epsgOf(spec);
  if (epsg && findGrid(epsg)) return { georeference: { ...figures, system: epsg }, notes: [] };
  const gap = epsg ? Infinity : yield* awaited(gapBy(spec, inGrid, place));
  if (gap < hopelessGap) {
    const doubt = `The map's grid position and its latitude and longitude are ${Math.round(gap)} m apart. The grid position was used.`;
    return { georeference: { ...figures, system: spec }, notes: gap > noticeableGap ? [doubt] : [] };
  }

  const unknown = `The map's coordinate system (${epsg ? `EPSG:${epsg}` : spec.slice(0, 60)}) is not one that Time-O knows`;
  if (!place || !isNear) return { georeference: figures, notes: [`${unknown}.`] };
  return {
    georeference: placedLocally(tag, scale, onPaper, place),
    notes: [`${unknown}, so it was placed by its latitude and longitude.`],
  };
}
