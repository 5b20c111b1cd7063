// How a place that is not on a way gets to one.
import { lengthBetween, type Point } from "../../geo/plane";
import { pointAlong, type Nearest } from "./Lines";
import { beyond, clearance, cornersOf } from "./outlines";
import type { ReadyTown } from "./readyTown";
import type { Step } from "./Steps";
import type { Stretch } from "./stretches";

/** The steps from a place to a point of a stretch. */
export interface Approach {
  readonly stretch: Stretch;
  readonly steps: readonly Step[];
}

/** Metres within which a way is looked for first. */
const firstReach = 25;
/** Metres by which a way round may be longer than twice the straight line to the nearest way. */
const longestDetour = 300;
/** The nearest ways that are tried from any one point, and the nearest corners that may be gone round. */
const mostWays = 40;
const mostCorners = 200;
/** Metres from the outline of a building or a lake within which a place is taken to be beside it. */
const outlineReach = 10;
/** Metres from open ground within which a place is taken to be at its edge. */
const openReach = 5;

export const lengthOf = (steps: readonly Step[]): number =>
  steps.reduce((sum, { from, to }) => sum + lengthBetween(from, to), 0);

const isOnGround = ({ line }: Nearest<Stretch>): boolean => line.level === "ground";

/** The nearest ways on the ground, however far off. */
function nearestWays({ ways }: ReadyTown, point: Point): Nearest<Stretch>[] {
  const { left, bottom, side, columns, rows } = ways.cells;
  const farthest = lengthBetween(point, { x: left, y: bottom }) + side * (columns + rows);
  for (let reach = firstReach; ; reach *= 2) {
    const near = ways.around(point, reach).filter(isOnGround);
    if (near.length > 0 || !(reach < farthest)) return near.slice(0, mostWays);
  }
}

/** For a place that is just within a building or water: the step out of it, to the side that it is on. */
export function stepOut({ land, steps }: ReadyTown, point: Point): Step | undefined {
  const isBarred = (spot: Point): boolean => land.at(spot).kind === "solid" && land.at(spot).speed === 0;
  if (!isBarred(point)) return undefined;
  const outside = land.edges
    .around(point, outlineReach)
    .filter(({ line, gap }) => line.owner.kind === "solid" && gap > 0)
    .map(({ line, share }) => beyond(point, pointAlong(line, share), clearance))
    .find((spot) => !isBarred(spot));
  return outside && steps.straight(point, outside);
}

/** For a place just beside open ground, and no nearer to a way: the step onto it. */
export function stepIn({ land, steps, ways }: ReadyTown, point: Point): Step | undefined {
  const reach = ways.around(point, openReach).at(0)?.gap ?? openReach;
  for (const { line, share, gap } of land.edges.around(point, reach)) {
    const spot = line.owner.kind === "land" && gap > 0 && beyond(point, pointAlong(line, share), clearance);
    const step = spot && land.at(spot).speed > 0 && steps.approach(point, spot);
    if (step) return step;
  }
  return undefined;
}

/** The shortest approach of at most `reach` metres, round the corners of whatever is in the way. */
function approachWithin(ready: ReadyTown, point: Point, reach: number): Approach | undefined {
  const { land, ways, steps } = ready;
  const corners = land.edges
    .near(point, point, reach)
    .filter(({ owner }) => owner.speed === 0 && owner.kind !== "land")
    .flatMap(cornersOf)
    .filter((corner) => land.at(corner).kind !== "solid" && !land.touches(corner))
    .sort((one, other) => lengthBetween(point, one) - lengthBetween(point, other))
    .slice(0, mostCorners);
  const waiting = [point, ...corners].map((at) => ({
    at,
    length: at === point ? 0 : Infinity,
    steps: [] as Step[],
  }));
  let [best, shortest]: [Approach | undefined, number] = [undefined, reach];
  while (waiting.length > 0) {
    const here = waiting.reduce((one, other) => (other.length < one.length ? other : one));
    if (here.length >= shortest) break;
    waiting.splice(waiting.indexOf(here), 1);
    const near = ways.around(here.at, shortest - here.length).filter(isOnGround);
    for (const { line, share, gap } of near.slice(0, mostWays)) {
      const foot = pointAlong(line, share);
      // Short of the way, which may itself run along a wall.
      const isClear = gap <= clearance || land.walk(here.at, beyond(here.at, foot, -clearance)) < Infinity;
      const step = isClear ? (steps.approach(here.at, foot) ?? steps.straight(here.at, foot)) : undefined;
      if (!step) continue;
      [best, shortest] = [{ stretch: line, steps: [...here.steps, step] }, here.length + gap];
      break;
    }
    for (const next of waiting) {
      const length = here.length + lengthBetween(here.at, next.at);
      const step = length < Math.min(next.length, shortest) && steps.approach(here.at, next.at);
      if (step) Object.assign(next, { length, steps: [...here.steps, step] });
    }
  }
  return best;
}

/** To the nearest way that can be reached, if any can. */
export function clearApproach(ready: ReadyTown, point: Point): Approach | undefined {
  const nearest = nearestWays(ready, point).at(0);
  if (!nearest) return undefined;
  const longest = 2 * nearest.gap + longestDetour;
  for (let reach = nearest.gap + firstReach; ; reach *= 2) {
    const approach = approachWithin(ready, point, Math.min(reach, longest));
    if (approach || reach >= longest) return approach;
  }
}

/** Straight to the nearest way, through anything but a drawn shape. */
export function forcedApproach(ready: ReadyTown, point: Point): Approach | undefined {
  for (const { line, share } of nearestWays(ready, point)) {
    const step = ready.steps.straight(point, pointAlong(line, share));
    if (step) return { stretch: line, steps: [step] };
  }
  return undefined;
}
