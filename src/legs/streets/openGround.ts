// Where a leg may enter open ground, and where on it a leg may bend.
import { lengthBetween, type Point } from "../../geo/plane";
import type { Work } from "../../work/work";
import { verge, type Land } from "./Land";
import { gapBeyond, type LaidTown } from "./layTown";
import { nearestOn } from "./Lines";
import { cornersOf, sidesOf, type Edge } from "./outlines";
import { inParts, type Station, type Stretch } from "./stretches";

/** Metres along a street between the places at which it can be left. */
const entranceSpacing = 15;
/** Metres between waypoints on wide open ground. Ways are straightened afterwards, so this can be coarse. */
const usualSpacing = 40;
/** In a larger town they are set wider apart, which caps time and memory. */
const mostOnLattice = 100_000;
/** Metres. No piece of a gate is longer. */
const gateWidth = 3;
const effortPerLook = 400;

const isOpenLand = ({ owner }: Edge): boolean =>
  owner.speed > 0 && (owner.kind === "land" || owner.kind === "solid");

export function spacingIn({ corners }: LaidTown): number {
  const area = lengthBetween(corners[0], corners[1]) * lengthBetween(corners[1], corners[2]);
  return Math.max(usualSpacing, Math.sqrt(area / mostOnLattice));
}

/** The stretches, cut short where they are beside open ground, and the stations at which they can be left for it. */
export function* withEntrances(
  town: LaidTown,
  land: Land,
  whole: readonly Stretch[],
): Work<{ stretches: Stretch[]; entrances: Station[] }> {
  const [stretches, tried]: [Stretch[], Set<Station>] = [[], new Set()];
  const entrances: Station[] = [];
  const isByOpenLand = (station: Station): boolean =>
    land.at(station).speed > 0 ||
    land.edges
      .near(station, station, verge)
      .some((edge) => isOpenLand(edge) && nearestOn(edge, station).gap <= verge);
  const isEntrance = (station: Station): boolean =>
    gapBeyond(town, station) <= 0 && isByOpenLand(station) && !land.touches(station);
  for (const stretch of whole) {
    const { from, to, level } = stretch;
    const isBeside =
      level === "ground" && (land.at(from).speed > 0 || land.edges.near(from, to, verge).some(isOpenLand));
    const parts = isBeside ? inParts(stretch, entranceSpacing) : [stretch];
    for (const part of parts) {
      stretches.push(part);
      for (const station of isBeside ? [part.from, part.to] : [])
        if (!tried.has(station) && tried.add(station) && isEntrance(station)) entrances.push(station);
    }
    yield effortPerLook * parts.length;
  }
  return { stretches, entrances };
}

/** Points at corners, along outlines, in gates, and evenly over what is left. */
export function* waypointsOf(town: LaidTown, land: Land): Work<Station[]> {
  const spacing = spacingIn(town);
  const waypoints: Station[] = [];
  // A way keeps to the faster side of an outline, and has no reason to bend where both are alike.
  const add = (point: Point, mirror?: Point): void => {
    const { speed } = land.at(point);
    const isFaster = speed > 0 && (!mirror || speed > land.at(mirror).speed);
    if (isFaster && gapBeyond(town, point) <= 0 && !land.touches(point)) waypoints.push(point);
  };
  for (const edge of land.edges.all) {
    const { from, to, owner } = edge;
    const isArea = owner.kind === "land" || owner.kind === "solid";
    const addSides = (share: number): void => {
      const [left, right] = sidesOf(edge, share);
      add(left, isArea ? right : undefined);
      add(right, isArea ? left : undefined);
    };
    const length = lengthBetween(from, to);
    if (owner.kind === "barrier" && owner.speed > 0) {
      if (edge.isFirst && length < gateWidth) addSides(1);
      continue;
    }
    for (const { x, y } of cornersOf(edge))
      add({ x, y }, isArea ? { x: 2 * to.x - x, y: 2 * to.y - y } : undefined);
    const parts = Math.ceil(length / spacing);
    for (let part = 1; part < parts; part++) addSides(part / parts);
    yield effortPerLook * parts;
  }
  const reachOf = (axis: "x" | "y"): number =>
    Math.ceil(Math.max(...town.corners.map((corner) => Math.abs(corner[axis]))) / spacing);
  const [columns, rows] = [reachOf("x"), reachOf("y")];
  for (let row = -rows; row <= rows; row++) {
    for (let column = -columns; column <= columns; column++) add({ x: column * spacing, y: row * spacing });
    yield effortPerLook * columns;
  }
  return waypoints;
}
