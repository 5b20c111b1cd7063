import { penaltyAt } from "../../rules/penalty";
import { turn, type Work } from "../../work/work";
import { SearchState } from "../backtrack/SearchState";
import type { Incumbent } from "../Incumbent";
import type { LegWindows } from "../LegWindows";
import { typicalPoints, type Order } from "../problem";
import type { RelaxedBound } from "../relaxed/RelaxedBound";

/** For each route of the beam, since some turn out to be twins. The list is trimmed at twice this. */
const candidatesKept = 3;

/** A route so far, as a chain back to the start. */
interface Trail {
  readonly control: number;
  readonly before: Trail | undefined;
}

interface Candidate extends Trail {
  readonly from: SearchState;
  readonly most: number;
}

interface Kept {
  readonly state: SearchState;
  readonly trail: Trail | undefined;
}

function orderOf(trail: Trail | undefined): Order {
  const order: number[] = [];
  for (let at = trail; at; at = at.before) order.push(at.control);
  return order.reverse();
}

/** Two states with the same key very likely have the same place and controls left. A clash only costs a try. */
function keyOf({ place, reachable, count }: SearchState): number {
  let key = place;
  for (let index = 0; index < count; index++) key = (Math.imul(key, 0x9e3779b1) + reachable[index] + 1) | 0;
  return key >> 2;
}

/**
 * Looks for a good route where the relaxed bound points, with no proof. It extends `width` routes side by
 * side, one control at a time, and keeps those with the highest bound (a beam search).
 */
export function* guidedRoute(
  incumbent: Incumbent,
  windows: LegWindows,
  bound: RelaxedBound,
  width: number,
): Work<Order> {
  const { problem } = incumbent;
  const { travel, size, finish, rules, controls } = problem;
  // A route that falls a little short may yet be mended.
  const least = incumbent.target - typicalPoints(problem);
  const spare: SearchState[] = [];
  let kept: Kept[] = [{ state: new SearchState(controls), trail: undefined }];
  kept[0].state.setToStart(windows);
  let best: Trail | undefined;
  let bestScore = -Infinity;
  let effort = 0;
  const byBound = (a: Candidate, b: Candidate): number =>
    b.most - a.most || a.from.punch[a.control] - b.from.punch[b.control];

  while (kept.length > 0) {
    let candidates: Candidate[] = [];
    let floor = least;
    for (const { state, trail } of kept) {
      const pricesAhead = bound.pricesAhead(state);
      for (let index = 0; index < state.count; index++) {
        const control = state.reachable[index];
        if (state.time > windows.latestDeparture[state.place * size + control]) continue;
        const most = bound.through(state, control, pricesAhead, floor);
        if (most >= floor) candidates.push({ control, before: trail, from: state, most });
        effort += 40;
      }
      if (candidates.length > 2 * candidatesKept * width) {
        effort += 100 * candidates.length;
        candidates = candidates.sort(byBound).slice(0, candidatesKept * width);
        floor = candidates[candidates.length - 1].most;
      }
      if (effort > turn) {
        yield effort;
        effort = 0;
      }
    }

    const next: Kept[] = [];
    const seen = new Map<number, SearchState>();
    effort += 100 * candidates.length;
    for (const { control, before, from } of candidates.sort(byBound)) {
      if (next.length === width) break;
      const state = spare.pop() ?? new SearchState(controls);
      state.setAfter(from, control, windows);
      effort += 200 + 8 * from.count;
      const trail = { control, before };
      const score = state.points - penaltyAt(rules, state.time + travel[control * size + finish]);
      if (score > bestScore) [best, bestScore] = [trail, score];
      const key = keyOf(state);
      const twin = seen.get(key);
      if (
        (twin && twin.time <= state.time && twin.points >= state.points) ||
        bound.at(state, floor) < floor
      ) {
        spare.push(state);
      } else {
        seen.set(key, state);
        next.push({ state, trail });
      }
    }
    for (const { state } of kept) spare.push(state);
    kept = next;
  }
  yield effort;
  return orderOf(best);
}
