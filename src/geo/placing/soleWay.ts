import type { Position } from "../../event/event";
import { isLatLng } from "../../event/places";
import { distance } from "../distance";
import type { Way } from "./waysToPlace";

/** Systems that differ by less are one and the same for a runner, as SWEREF 99 TM and UTM zone 33 are. */
const sameSystemMetres = 2;

function agree(one: Way, other: Way, [place]: readonly Position[]): boolean {
  const placed = ({ tie }: Way): Position => (tie && !isLatLng(place) ? tie(place) : place);
  const gaps = [distance(one.sheets[0][0], other.sheets[0][0]), distance(placed(one), placed(other))];
  return gaps.every((gap) => gap < sameSystemMetres);
}

/** Of ways that put the map on the globe, the first of each that agree. */
export function distinctWays(ways: readonly Way[], places: readonly Position[]): Way[] {
  return ways.filter((way, index) => ways.findIndex((other) => agree(way, other, places)) === index);
}

/** Of distinct ways that fit the event, the one that needs no asking. */
export function soleWay(fits: readonly Way[], places: readonly Position[]): Way | undefined {
  const way = fits.at(0);
  if (!way || way.caution) return undefined;
  return way.isCertain || (fits.length === 1 && way.placesOn > places.length / 2) ? way : undefined;
}
