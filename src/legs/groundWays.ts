import type { Place, Position, TimeOEvent } from "../event/event";
import { findPlace, isLatLng, placesOf, positionsOf } from "../event/places";

/** What the ways depend on. Pace, points and typed times are no part of it. */
export interface Site extends Pick<TimeOEvent, "terrain" | "heights"> {
  readonly positions: readonly Position[];
}

/** The fastest way over the ground between every two positions. Tables run `from * count + to`. */
export interface GroundWays {
  /** The number of each position, by its key. */
  readonly numbers: ReadonlyMap<string, number>;
  /** The metres of open ground that take as long. Infinity where there is no way. */
  readonly metres: Float64Array;
  /** Metres climbed along the way, or NaN where the heights do not say. */
  readonly ascent: Float64Array;
  /** Where each way's corners begin in `bends`. Only the way from the lower number has them. */
  readonly firstBend: Int32Array;
  /** Pairs of east and north, or of longitude and latitude. */
  readonly bends: Float64Array;
}

/** For an event without terrain and heights, where every leg is a straight line. */
export const noWays: GroundWays = {
  numbers: new Map(),
  metres: new Float64Array(),
  ascent: new Float64Array(),
  firstBend: new Int32Array(1),
  bends: new Float64Array(),
};

export const coordinatesOf = (position: Position): [number, number] =>
  isLatLng(position) ? [position.lng, position.lat] : [position.x, position.y];

// A leg table asks for each key a thousand times.
const keys = new WeakMap<Position, string>();

export function keyOf(position: Position): string {
  let key = keys.get(position);
  if (key === undefined) keys.set(position, (key = coordinatesOf(position).join()));
  return key;
}

export function hasGround({ terrain, heights }: Pick<TimeOEvent, "terrain" | "heights">): boolean {
  return heights !== undefined || (terrain?.length ?? 0) > 0;
}

/** Whether ways that were measured over a site's ground leave nothing of it to measure. */
export function covers({ numbers }: GroundWays, site: Site): boolean {
  return !hasGround(site) || site.positions.every((position) => numbers.has(keyOf(position)));
}

export function siteOf(event: TimeOEvent): Site {
  const positions = positionsOf(event);
  return { terrain: event.terrain, heights: event.heights, positions };
}

/**
 * The line that a runner follows on a leg, with both ends. Empty where an end is not on the map, and straight
 * where the ways lack an end.
 */
export function legPath(event: TimeOEvent, ways: GroundWays, fromCode: string, toCode: string): Position[] {
  const [from, to] = [findPlace(event, fromCode)?.position, findPlace(event, toCode)?.position];
  if (!from || !to) return [];
  const [first, last] = [ways.numbers.get(keyOf(from)), ways.numbers.get(keyOf(to))];
  if (first === undefined || last === undefined) return [from, to];
  const leg = Math.min(first, last) * ways.numbers.size + Math.max(first, last);
  const bends: Position[] = [];
  for (let at = ways.firstBend[leg]; at < ways.firstBend[leg + 1]; at += 2) {
    const [east, north] = [ways.bends[at], ways.bends[at + 1]];
    bends.push(isLatLng(from) ? { lat: north, lng: east } : { x: east, y: north });
  }
  return [from, ...(first < last ? bends : bends.reverse()), to];
}

/** The places to which no way over the ground leads from the start. */
export function cutOffCodes(event: TimeOEvent, { numbers, metres }: GroundWays): Set<string> {
  const numberOf = ({ position }: Place): number => (position && numbers.get(keyOf(position))) ?? NaN;
  const fromStart = numberOf(event.start) * numbers.size;
  const cutOff = placesOf(event).filter((place) => metres[fromStart + numberOf(place)] === Infinity);
  return new Set(cutOff.map(({ code }) => code));
}
