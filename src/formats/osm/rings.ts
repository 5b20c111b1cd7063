// Multipolygons come as loose lines, and an export leaves out those that do not touch its area.
import { polygonContains } from "d3-polygon";
import { gapToBox, type Box, type Point } from "../../geo/plane";
import { clipRings } from "./clip";

type Line = readonly Point[];

export interface Joined {
  /** None repeats its first point. */
  readonly rings: Line[];
  /** What could not be closed. */
  readonly loose: Line[];
}

// By position, since Overpass writes the ways of a relation without the ids of their nodes.
const keyOf = ({ x, y }: Point): string => `${x} ${y}`;

/** Joins lines end to end, whichever way round each is. */
export function joinLines(lines: readonly Line[]): Joined {
  const byEnd = new Map<string, Line[]>();
  for (const line of lines) {
    for (const key of [line[0], line[line.length - 1]].map(keyOf)) {
      if (!byEnd.get(key)?.push(line)) byEnd.set(key, [line]);
    }
  }
  const unused = new Set(lines);
  const isClosed = (chain: Line): boolean => keyOf(chain[0]) === keyOf(chain[chain.length - 1]);
  const extend = (chain: Point[]): Point[] => {
    while (!isClosed(chain)) {
      const end = keyOf(chain[chain.length - 1]);
      const next = byEnd.get(end)?.pop();
      if (!next) break;
      if (!unused.delete(next)) continue;
      for (const point of (keyOf(next[0]) === end ? next : next.toReversed()).slice(1)) chain.push(point);
    }
    return chain;
  };
  const joined: Joined = { rings: [], loose: [] };
  for (const line of unused) {
    unused.delete(line);
    const chain = extend(extend([...line]).reverse());
    if (!isClosed(chain)) joined.loose.push(chain);
    else if (chain.length > 3) joined.rings.push(chain.slice(1));
  }
  return joined;
}

/** For many points: whether each is within an odd number of the rings. */
function testerOf(rings: readonly Line[]): (point: Point) => boolean {
  const polygons = rings.map((ring) => ring.map(({ x, y }): [number, number] => [x, y]));
  return ({ x, y }) => polygons.filter((polygon) => polygonContains(polygon, [x, y])).length % 2 === 1;
}

/** The parts of an area whose outer rings are whole. Without its outer ring, a hole would be taken for the area. */
export function wholeParts(outer: Joined, holes: Joined): Line[] {
  if (holes.loose.length > 0) return [];
  const isInside = testerOf(outer.rings);
  // A hole may touch the outer ring at a corner.
  return [...outer.rings, ...holes.rings.filter((ring) => ring.slice(0, 3).some(isInside))];
}

/** The water's side has at most this share of the streets and buildings. */
const mostShareInWater = 0.1;

/**
 * The rings of a river, lake or sea whose shores run out of the box. Either side of them might be the water:
 * it is the one without the `dry` points. Undefined where that is unclear, or a shore ends within the box.
 */
export function waterBetween({ rings, loose }: Joined, box: Box, dry: readonly Point[]): Line[] | undefined {
  const ends = loose.flatMap((line) => [line[0], line[line.length - 1]]);
  if (dry.length === 0 || ends.some((end) => gapToBox(end, box) === 0)) return undefined;
  const middle = { x: box.x + box.width / 2, y: box.y + box.height / 2 };
  const radius = 2 * (box.width + box.height);
  const angleOf = ({ x, y }: Point): number => Math.atan2(y - middle.y, x - middle.x);
  const arc = (from: number, to: number): Point[] =>
    Array.from({ length: 9 }, (_, step) => from + ((to - from) * step) / 8).map((angle) => ({
      x: middle.x + radius * Math.cos(angle),
      y: middle.y + radius * Math.sin(angle),
    }));
  const closed = loose.map((line) => [...line, ...arc(angleOf(line[line.length - 1]), angleOf(line[0]))]);
  const oneSide = clipRings([...rings, ...closed], box);
  const share = dry.filter(testerOf(oneSide)).length / dry.length;
  if (share <= mostShareInWater) return oneSide;
  return share >= 1 - mostShareInWater ? [...oneSide, arc(0, 2 * Math.PI).slice(1)] : undefined;
}
