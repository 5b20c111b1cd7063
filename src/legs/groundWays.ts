import { runnerOf, type Place, type Position, type TimeOEvent } from "../event/event";
import {
  certainSymbols,
  classOf,
  symbolSpeeds,
  type CarriedWays,
  type GroundGrid,
  type GroundStreets,
  type MapGround,
} from "../event/ground";
import { findPlace, isLatLng, placesOf, positionsOf } from "../event/places";
import type { Stray } from "./survey";

/** What the ways depend on. Pace, points and typed times are no part of it. */
export interface Site extends Pick<TimeOEvent, "terrain" | "heights"> {
  readonly positions: readonly Position[];
  /** Apart from the speeds, so that a worker is sent it only once. */
  readonly grid?: GroundGrid;
  readonly streets?: GroundStreets;
  readonly streetsOnly?: boolean;
  /** In place of a grid or streets, where the ground came by a link. */
  readonly carried?: CarriedWays;
  /** By the number of the ground's symbol. On a street map, below 0 for one that is nothing. */
  readonly speeds?: readonly number[];
  /** The same, for a grid from a map's own symbols: whether a speed of 0 can cut a place off. */
  readonly certain?: readonly boolean[];
  /** The runner's climb factor, only where it bends the ways: over a read map with heights. */
  readonly climb?: number;
}

/** The fastest way over the ground between every two positions. Tables run `from * count + to`. */
export interface GroundWays {
  /** The number of each position, by its key. */
  readonly numbers: ReadonlyMap<string, number>;
  /** The metres of open ground that take as long. Infinity where there is no way. */
  readonly metres: Float64Array;
  /** Metres climbed along the way, or NaN where the heights do not say. */
  readonly ascent: Float64Array;
  /** Where each way's corners begin in `bends`. */
  readonly firstBend: Int32Array;
  /** 1 where a way has no corners of its own, but follows those of its way back. */
  readonly isTurned: Uint8Array;
  /** Pairs of east and north, or of longitude and latitude. */
  readonly bends: Float64Array;
  /** Over a grid: 1 where a way has to cross ground that is barred or off the map. */
  readonly crossesBarred?: Uint8Array;
  /** Over streets: the positions that do not join them well, by their keys. */
  readonly strays?: ReadonlyMap<string, Stray>;
}

/** For an event without terrain and heights, where every leg is a straight line. */
export const noWays: GroundWays = {
  numbers: new Map(),
  metres: new Float64Array(),
  ascent: new Float64Array(),
  firstBend: new Int32Array(1),
  isTurned: new Uint8Array(),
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

export function hasGround({ terrain, heights, grid, streets, carried }: Site): boolean {
  return (grid ?? streets ?? carried) !== undefined || heights !== undefined || (terrain?.length ?? 0) > 0;
}

/** Whether ways that were measured over a site's ground leave nothing of it to measure. */
export function covers({ numbers }: GroundWays, site: Site): boolean {
  return !hasGround(site) || site.positions.every((position) => numbers.has(keyOf(position)));
}

/** Streets are not read again after a correction, so they still hold what has become "nothing". */
const streetSpeeds = ({ symbols, speeds }: MapGround): number[] =>
  symbols.map(classOf).map((meaning) => (meaning === "nothing" ? -1 : speeds[meaning]));

export function siteOf(event: TimeOEvent): Site {
  const { terrain, heights, ground } = event;
  const site = { terrain, heights, positions: positionsOf(event) };
  if (!ground) return site;
  const speeds = ground.style === "street" ? streetSpeeds(ground) : symbolSpeeds(ground);
  return {
    ...site,
    grid: ground.grid,
    streets: ground.streets,
    streetsOnly: ground.streetsOnly || undefined,
    carried: ground.ways,
    speeds,
    certain: certainSymbols(ground),
    climb: heights && runnerOf(event).climb,
  };
}

/** Whether two sites differ in their places at most. What is large must be the very same object. */
export function isSameGround(one: Site, other: Site): boolean {
  const parts = ["terrain", "heights", "grid", "streets", "streetsOnly", "carried", "climb"] as const;
  return (
    parts.every((part) => one[part] === other[part]) &&
    (["speeds", "certain"] as const).every((part) => one[part]?.join() === other[part]?.join())
  );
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
  const isTurned = ways.isTurned[first * ways.numbers.size + last] === 1;
  const leg = isTurned ? last * ways.numbers.size + first : first * ways.numbers.size + last;
  const bends: Position[] = [];
  for (let at = ways.firstBend[leg]; at < ways.firstBend[leg + 1]; at += 2) {
    const [east, north] = [ways.bends[at], ways.bends[at + 1]];
    bends.push(isLatLng(from) ? { lat: north, lng: east } : { x: east, y: north });
  }
  return [from, ...(isTurned ? bends.reverse() : bends), to];
}

/** The places to which no way over the ground leads from the start. */
export function cutOffCodes(event: TimeOEvent, { numbers, metres }: GroundWays): Set<string> {
  const numberOf = ({ position }: Place): number => (position && numbers.get(keyOf(position))) ?? NaN;
  const fromStart = numberOf(event.start) * numbers.size;
  const cutOff = placesOf(event).filter((place) => metres[fromStart + numberOf(place)] === Infinity);
  return new Set(cutOff.map(({ code }) => code));
}

/** The places that are reached from most others only across ground that is barred or off the map. */
export function barredOffCodes(event: TimeOEvent, { numbers, metres, crossesBarred }: GroundWays): string[] {
  if (!crossesBarred) return [];
  const placed = placesOf(event).flatMap(({ code, position }) => {
    const number = position && numbers.get(keyOf(position));
    return number === undefined ? [] : { code, number };
  });
  const isClear = (way: number): boolean => metres[way] < Infinity && !crossesBarred[way];
  const counts = placed.map(
    (from) => placed.filter((to) => isClear(from.number * numbers.size + to.number)).length,
  );
  // Not simply from the start, which may itself be the one that is walled in.
  const amidMost = placed.at(counts.indexOf(Math.max(...counts)))?.number ?? 0;
  return placed
    .filter(({ number }) => crossesBarred[amidMost * numbers.size + number])
    .map(({ code }) => code);
}
