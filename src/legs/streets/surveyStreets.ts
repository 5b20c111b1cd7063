import type { GroundStreets } from "../../event/ground";
import { lengthBetween, type Point } from "../../geo/plane";
import { turn, type Work } from "../../work/work";
import { coordinatesOf, type Site } from "../groundWays";
import type { HeightGrid } from "../heights/HeightGrid";
import { noWay, toDecimetre, type MeasuredWay, type Survey } from "../survey";
import { lengthOf } from "./approaches";
import { joinPlace, type JoinedPlace } from "./joinPlace";
import { layTown } from "./layTown";
import { nearestOn } from "./Lines";
import { readyTown, type ReadyTown } from "./readyTown";
import { turned, type Step, type Steps } from "./Steps";

/** Metres off the straight line. */
const leastBend = 0.02;
const effortPerStep = 300;

const backwards = (steps: readonly Step[]): Step[] => steps.map(turned).reverse();

/** Drops each bend on open ground where the straight line past it is no slower. */
function straightened(costs: Steps, steps: readonly Step[]): Step[] {
  const kept: Step[] = [];
  for (let step of steps) {
    for (let last = kept.at(-1); step.isOpen && last?.isOpen; last = kept.at(-1)) {
      const shortCut = costs.across(last.from, step.to);
      if (!shortCut || costs.effortOf(shortCut) > costs.effortOf(last) + costs.effortOf(step) + 1e-6) break;
      kept.pop();
      step = shortCut;
    }
    kept.push(step);
  }
  return kept;
}

/** Most stations lie on the straight line between their neighbours. */
function bendsOf(steps: readonly Step[]): Point[] {
  const bends: Point[] = [];
  let last: Point = steps[0].from;
  for (let index = 1; index < steps.length; index++) {
    const { from, to } = steps[index];
    if (nearestOn({ from: last, to }, from).gap > leastBend) bends.push((last = from));
  }
  return bends;
}

/** The ways between two places that pass no station: across the open ground, or along the stretch that both are at. */
function directWays(costs: Steps, from: JoinedPlace, to: JoinedPlace): Step[][] {
  const ways: Step[][] = [];
  const across = from.footing && to.footing && costs.across(from.footing.at, to.footing.at);
  if (across) ways.push([...from.footing.steps, across, ...backwards(to.footing.steps)]);
  for (const { stretch, steps } of from.approaches) {
    const other = to.approaches.find((approach) => approach.stretch === stretch)?.steps;
    if (!other) continue;
    const along = costs.along(stretch, steps[steps.length - 1].to, other[other.length - 1].to);
    ways.push([...steps, along, ...backwards(other)]);
    // Two places in one yard need not go out to the street in between.
    const areClose = lengthBetween(from.point, to.point) < lengthOf(steps) + lengthOf(other);
    const beside = areClose && !from.footing && !to.footing && costs.approach(from.point, to.point);
    if (beside) ways.push([beside]);
  }
  return ways;
}

/** `found` runs from `goal` to `origin`, as a search gives it. */
function wayBetween(
  { town, steps: costs }: ReadyTown,
  origin: JoinedPlace,
  goal: JoinedPlace,
  found: Step[] | undefined,
): MeasuredWay {
  // Always worked out from the western end, so that a leg comes out the same whichever end was placed last.
  const isTurned = (goal.point.x - origin.point.x || goal.point.y - origin.point.y) < 0;
  const ways = isTurned ? directWays(costs, goal, origin) : directWays(costs, origin, goal);
  if (found) ways.push(straightened(costs, isTurned ? found : backwards(found)));
  const efforts = ways.map((way) => way.reduce((sum, step) => sum + costs.effortOf(step), 0));
  const least = Math.min(...efforts);
  if (least === Infinity) return noWay;

  const steps = ways[efforts.indexOf(least)];
  let [metres, up, down, isClimbKnown] = [0, 0, 0, false];
  for (const step of steps) {
    metres += step.metres;
    up += step.up || 0;
    down += step.down || 0;
    isClimbKnown ||= step.up >= 0;
  }
  [up, down] = isClimbKnown ? [toDecimetre(up), toDecimetre(down)] : [NaN, NaN];
  const points = isTurned ? bendsOf(steps).reverse() : bendsOf(steps);
  const bends = new Float64Array(2 * points.length);
  points.forEach((point, index) => bends.set(coordinatesOf(town.flat.toPosition(point)), 2 * index));
  return { metres: toDecimetre(metres), bends, up: isTurned ? down : up, down: isTurned ? up : down };
}

/** Ways along streets and across the open ground beside them, with the drawn shapes on top, chosen with the climb. */
export function* surveyStreets(
  streets: GroundStreets,
  { speeds = [], terrain = [], climb = 0, streetsOnly = false }: Site,
  heights: HeightGrid | undefined,
  onProgress: (share: number) => void,
): Work<Survey<JoinedPlace>> {
  const town = layTown(streets, speeds, terrain);
  yield turn;
  const ready = yield* readyTown(town, streetsOnly, heights && { heights, climb }, onProgress);
  return {
    endAt: (position) => joinPlace(ready, town.flat.toMetres(position)),
    strayOf: ({ stray }) => stray,
    *waysFrom(end, others) {
      const goals = others.map(({ ramps }) => ramps);
      const stepsFrom = yield* ready.net.search(end.ramps, goals);
      const ways: MeasuredWay[] = [];
      for (const [index, other] of others.entries()) {
        const found = stepsFrom(index);
        ways.push(wayBetween(ready, end, other, found));
        yield effortPerStep * (found?.length ?? 1);
      }
      return ways;
    },
  };
}
