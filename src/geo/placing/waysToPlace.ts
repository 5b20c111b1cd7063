import type { LatLng, Metres, Position } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import { distance } from "../distance";
import { projectionOf, type Projection } from "../projections";
import { countOnSheets, middleOf, moveCorners, type Corners } from "./corners";
import { grids, webMercator } from "./grids";
import type { Tie } from "./tieToWorld";

/** Where a file says that its sheets lie: on the globe, or in the units of a system that it may not name. */
export interface Footing {
  readonly sheets: readonly Corners[];
  readonly system?: number | string;
  /** The file says that its units are feet, say. */
  readonly hasOtherUnits?: boolean;
}

/** One reading of a footing. */
export interface Way {
  readonly name: string;
  readonly sheets: readonly Corners[];
  /** How many of the event's places lie on the map. */
  readonly placesOn: number;
  /** The file names this system beyond doubt, or the event's metres lie on the map as they are. */
  readonly isCertain?: boolean;
  /** Given where the event's metres have to be converted for them to lie there. */
  readonly tie?: Tie;
  readonly caution?: string;
}

const mercatorCaution =
  "These figures look like Web Mercator, whose units are not ground metres: taken as metres, they make every leg too long.";

export const doubtAdvice =
  "Check the preview, and if it is out, match points or paste a proj string with +towgs84.";

const isOnGlobe = ({ lat, lng }: LatLng): boolean => Math.abs(lat) <= 90 && Math.abs(lng) <= 180;
const metresAmong = (positions: readonly Position[]): Metres[] =>
  positions.flatMap((position) => (isLatLng(position) ? [] : position));

/** Far outside its area a projection gives figures that do not lead back. */
export function reaches(projection: Projection, point: Metres): boolean {
  const position = projection.toLatLng(point);
  return isOnGlobe(position) && distance(projection.fromLatLng(position), point) < 1;
}

function countsGroundMetres({ toLatLng }: Projection, { x, y }: Metres): boolean {
  return Math.abs(distance(toLatLng({ x, y }), toLatLng({ x, y: y + 1 })) - 1) < 0.005;
}

/** The known systems in whose area of use this point falls. */
async function systemsAround(point: Metres): Promise<Projection[]> {
  const projections = await Promise.all(grids.map(({ epsg }) => projectionOf(epsg)));
  return projections.flatMap((projection, index) => {
    const { lat, lng } = projection.toLatLng(point);
    const [west, south, east, north] = grids[index].area;
    const isInArea = lng >= west && lng <= east && lat >= south && lat <= north;
    return isInArea && reaches(projection, point) ? { ...projection, name: grids[index].name } : [];
  });
}

/** Where WKT is in doubt, a known grid that differs from it by no more than a datum shift is the better guess. */
async function systemNamed(system: number | string, point: Metres): Promise<Projection> {
  const named = await projectionOf(system);
  if (!named.doubt || !/^\s*PROJCS/.test(String(system))) return named;
  const isShifted = ({ name }: Projection): boolean => grids.some((grid) => grid.name === name && grid.datum);
  const gapOf = ({ toLatLng }: Projection): number => distance(toLatLng(point), named.toLatLng(point));
  const near = (await systemsAround(point)).filter(isShifted).find((known) => gapOf(known) < 500);
  if (!near) return named;
  // Two readings that agree settle it.
  return { ...near, doubt: gapOf(near) < 1 ? undefined : named.doubt };
}

function wayThrough(
  { name, toLatLng, doubt }: Projection,
  own: readonly Corners[],
  places: readonly Position[],
): Way {
  const onGlobe = (position: Position): Position => (isLatLng(position) ? position : toLatLng(position));
  const sheets = own.map((corners) => moveCorners(corners, onGlobe));
  const placesOn = countOnSheets(sheets, places.map(onGlobe));
  const tie = placesOn > 0 && !isLatLng(places[0]) ? toLatLng : undefined;
  return { name, sheets, placesOn, tie, caution: doubt && `${doubt} ${doubtAdvice}` };
}

/** A map that knows its place. An event in metres may be in any grid, and is tried in each. */
async function waysOnGlobe(sheets: readonly Corners[], places: readonly Position[]): Promise<Way[]> {
  const asGiven = {
    name: "Where the file says",
    sheets,
    placesOn: countOnSheets(sheets, places),
    isCertain: true,
  };
  const metres = metresAmong(places);
  const systems = metres.length > 0 ? await systemsAround(middleOf(metres) as Metres) : [];
  const tied = systems
    .map((system) => wayThrough({ ...system, name: `The event’s metres as ${system.name}` }, sheets, places))
    .filter(({ placesOn }) => placesOn > 0);
  return [...tied, asGiven];
}

/** The readings of a footing, the likeliest first: by the places that fall on the map, then by nearness. */
export async function waysToPlace(footing: Footing, places: readonly Position[]): Promise<Way[]> {
  const { sheets, system, hasOtherUnits } = footing;
  const middle = middleOf(sheets.flat());
  if (isLatLng(middle)) return waysOnGlobe(sheets, places);
  const placesOn = countOnSheets(sheets, places);
  const ownMetres: Way = { name: "The file’s own metres", sheets, placesOn, isCertain: placesOn > 0 };

  if (system !== undefined) {
    const projection = await systemNamed(system, middle);
    if (!metresAmong(sheets.flat()).every((corner) => reaches(projection, corner))) {
      throw new InputError("In this coordinate system the map lies nowhere on the globe.");
    }
    const way = { ...wayThrough(projection, sheets, places), isCertain: !projection.doubt };
    if (placesOn > 0) return countsGroundMetres(projection, middle) ? [ownMetres, way] : [way];
    const tied = (await waysOnGlobe(way.sheets, places)).slice(0, -1);
    return [...tied.map((other) => ({ ...other, caution: way.caution })), way];
  }

  const gapOf = (way: Way): number =>
    places[0] && isLatLng(places[0]) ? distance(way.sheets[0][0], places[0]) : 0;
  const ways = (await systemsAround(middle))
    .map((projection) => wayThrough(projection, sheets, places))
    .sort((one, other) => other.placesOn - one.placesOn || gapOf(one) - gapOf(other));
  if (hasOtherUnits) return [];
  const isMercator = ways.length === 1 && ways[0].name === webMercator.name && Math.abs(middle.y) > 1e6;
  const own = isMercator ? { ...ownMetres, caution: mercatorCaution } : ownMetres;
  const isOwnLikelier = placesOn > 0 || (!isMercator && !ways[0]?.placesOn);
  return isOwnLikelier ? [own, ...ways] : [...ways, own];
}
