// The ways that a runner may use, as straight stretches between stations.
import type { Level } from "../../event/streetNetwork";
import { lengthBetween, type Point } from "../../geo/plane";
import { tollOf, verge, type Land } from "./Land";
import type { LaidTown } from "./layTown";
import { crossingOf, Lines, nearestOn, pointAlong, type Nearest } from "./Lines";

/** A point at which a leg may bend. Stretches are joined where they hold the same one. */
export interface Station extends Point {
  /** What passing its gate adds, in metres of street. */
  readonly toll?: number;
}

export interface Stretch {
  readonly from: Station;
  readonly to: Station;
  readonly level: Level;
  /** Undefined on a drawn path, whose speed is that of the drawn shapes. */
  readonly speed: number | undefined;
}

/** Metres from a way within which a place is on it, whatever lies between. No place is in a tunnel. */
export const onWayReach: Readonly<Record<Level, number>> = { ground: 0.3, covered: 3, bridge: 5, tunnel: -1 };

type Cuts = Map<Stretch, { readonly share: number; readonly station: Station }[]>;

function cut(cuts: Cuts, stretch: Stretch, share: number, station: Station): void {
  if (!cuts.get(stretch)?.push({ share, station })) cuts.set(stretch, [{ share, station }]);
}

const through = (stations: readonly Station[], level: Level, speed: number | undefined): Stretch[] =>
  stations.slice(1).map((to, index) => ({ from: stations[index], to, level, speed }));

/** In equal parts of at most `metres`. */
export function inParts(stretch: Stretch, metres: number): Stretch[] {
  const parts = Math.ceil(lengthBetween(stretch.from, stretch.to) / metres);
  if (parts <= 1) return [stretch];
  const inner = Array.from({ length: parts - 1 }, (_, part) => pointAlong(stretch, (part + 1) / parts));
  return through([stretch.from, ...inner, stretch.to], stretch.level, stretch.speed);
}

function mappedStretches({ nodes, ways, gates, speeds }: LaidTown): Stretch[] {
  const stations: Station[] = [...nodes];
  const shut = new Set<number>();
  for (const { node, symbol } of gates) {
    if (speeds[symbol] === 0) shut.add(node);
    else stations[node] = { ...nodes[node], toll: tollOf(speeds[symbol]) };
  }
  // Each stretch has a shut gate to itself, and so ends there.
  const stationAt = (node: number): Station => (shut.has(node) ? { ...nodes[node] } : stations[node]);
  return ways.flatMap(({ nodes: line, level, symbol }) =>
    line.slice(1).map((node, index) => ({
      from: stationAt(line[index]),
      to: stationAt(node),
      level,
      speed: speeds[symbol],
    })),
  );
}

/** The mapped ways, and the drawn paths. These join what they cross on the ground, and a way beside each end. */
export function stretchesOf(town: LaidTown, land: Land): Stretch[] {
  const mapped = mappedStretches(town);
  const paths = town.shapes
    .filter(({ kind, speed, points }) => kind === "line" && speed > 0 && points.length > 1)
    .map(({ points }) => through(points, "ground", undefined));
  if (paths.length === 0) return mapped;

  const lines = new Lines([...mapped, ...paths.flat()]);
  const cuts: Cuts = new Map();
  const links: Stretch[] = [];
  const done = new Set<Stretch>();
  for (const path of paths) {
    for (const stretch of path) {
      done.add(stretch);
      for (const other of lines.near(stretch.from, stretch.to)) {
        const isApart = done.has(other) || other.level === "bridge" || other.level === "tunnel";
        const share = isApart ? -1 : crossingOf(stretch.from, stretch.to, other);
        if (share < 0) continue;
        const station = pointAlong(stretch, share);
        cut(cuts, stretch, share, station);
        cut(cuts, other, nearestOn(other, station).share, station);
      }
    }
    const own = new Set(path);
    for (const end of [path[0].from, path[path.length - 1].to]) {
      const isReached = ({ line, share, gap }: Nearest<Stretch>): boolean =>
        gap <= onWayReach[line.level] ||
        (line.level === "ground" && land.walk(end, pointAlong(line, share)) < Infinity);
      const near = lines.around(end, verge).filter(({ line }) => !own.has(line));
      // Both, or two paths that are drawn to the same corner would join only each other.
      for (const isDrawn of [false, true]) {
        const foot = near.find((way) => (way.line.speed === undefined) === isDrawn && isReached(way));
        if (!foot) continue;
        const station = pointAlong(foot.line, foot.share);
        cut(cuts, foot.line, foot.share, station);
        links.push({ from: end, to: station, level: "ground", speed: 1 });
      }
    }
  }
  const cutUp = (stretch: Stretch): Stretch[] => {
    const inner = (cuts.get(stretch) ?? []).sort((one, other) => one.share - other.share);
    return through(
      [stretch.from, ...inner.map(({ station }) => station), stretch.to],
      stretch.level,
      stretch.speed,
    );
  };
  return [...lines.all.flatMap(cutUp), ...links];
}
