import { penaltyAt } from "../../rules/penalty";
import { Stage } from "../backtrack/Stage";
import { typicalPoints, type Order } from "../problem";
import type { LegWindows } from "../LegWindows";
import type { RelaxedBound } from "../relaxed/RelaxedBound";
import type { Standing } from "../Standing";
import { turn, type Work } from "../../work/work";

/** A route so far, as a chain back to the start. */
interface Trail {
  readonly control: number;
  readonly before: Trail | undefined;
}

interface Candidate extends Trail {
  readonly from: Stage;
  readonly promise: number;
}

interface Kept {
  readonly stage: Stage;
  readonly trail: Trail | undefined;
}

function orderOf(trail: Trail | undefined): Order {
  const order: number[] = [];
  for (let at = trail; at; at = at.before) order.push(at.control);
  return order.reverse();
}

/** Two stages with the same key very likely have the same place and controls left. A clash only costs a try. */
function keyOf({ place, reachable, count }: Stage): number {
  let key = place;
  for (let index = 0; index < count; index++) key = (Math.imul(key, 0x9e3779b1) + reachable[index] + 1) | 0;
  return key >> 2;
}

/**
 * Looks for a good route where the relaxed bound points, with no proof. It extends `width` routes side by
 * side, one control at a time, and keeps those with the highest bound (a beam search).
 */
export function* guidedRoute(
  standing: Standing,
  windows: LegWindows,
  bound: RelaxedBound,
  width: number,
): Work<Order> {
  const { problem } = standing;
  const { travel, size, finish, rules, controls } = problem;
  // A route that falls a little short may yet be mended.
  const least = standing.target - typicalPoints(problem);
  const spare: Stage[] = [];
  let kept: Kept[] = [{ stage: new Stage(controls), trail: undefined }];
  kept[0].stage.standAtStart(windows);
  let best: Trail | undefined;
  let bestScore = -Infinity;
  let effort = 0;
  const byPromise = (a: Candidate, b: Candidate): number =>
    b.promise - a.promise || a.from.punch[a.control] - b.from.punch[b.control];

  while (kept.length > 0) {
    let candidates: Candidate[] = [];
    let floor = least;
    for (const { stage, trail } of kept) {
      const pricesAhead = bound.pricesAhead(stage);
      for (let index = 0; index < stage.count; index++) {
        const control = stage.reachable[index];
        if (stage.time > windows.latestDeparture[stage.place * size + control]) continue;
        const promise = bound.through(stage, control, pricesAhead, floor);
        if (promise >= floor) candidates.push({ control, before: trail, from: stage, promise });
        effort += 40;
      }
      if (candidates.length > 6 * width) {
        effort += 100 * candidates.length;
        candidates = candidates.sort(byPromise).slice(0, 3 * width);
        floor = candidates[candidates.length - 1].promise;
      }
      if (effort > turn) {
        yield effort;
        effort = 0;
      }
    }

    const next: Kept[] = [];
    const seen = new Map<number, Stage>();
    effort += 100 * candidates.length;
    for (const { control, before, from } of candidates.sort(byPromise)) {
      if (next.length === width) break;
      const stage = spare.pop() ?? new Stage(controls);
      stage.standAfter(from, control, windows);
      effort += 200 + 8 * from.count;
      const trail = { control, before };
      const score = stage.points - penaltyAt(rules, stage.time + travel[control * size + finish]);
      if (score > bestScore) [best, bestScore] = [trail, score];
      const key = keyOf(stage);
      const twin = seen.get(key);
      if (
        (twin && twin.time <= stage.time && twin.points >= stage.points) ||
        bound.at(stage, floor) < floor
      ) {
        spare.push(stage);
      } else {
        seen.set(key, stage);
        next.push({ stage, trail });
      }
    }
    for (const { stage } of kept) spare.push(stage);
    kept = next;
  }
  yield effort;
  return orderOf(best);
}
