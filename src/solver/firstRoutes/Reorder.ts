import type { Problem } from "../problem";
import type { WorkingRoute } from "./WorkingRoute";

/** In controls. */
const longestRunMoved = 3;

/**
 * Changes the order of a route's controls to save time: it reverses a run of them, or moves a short run
 * elsewhere, either way round. A change is kept if it finishes earlier, or as early with less running.
 */
export class Reorder {
  private readonly problem: Problem;
  private readonly trial: Int16Array;
  /** By stop: the running time from there back to the first control, along the route reversed. */
  private readonly runningBack: Float64Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.trial = new Int16Array(problem.size);
    this.runningBack = new Float64Array(problem.size);
  }

  /**
   * One round over the route. Says whether it changed. A change that adds running can still save waiting:
   * `detour` is the most running that is tried for that.
   */
  improve(route: WorkingRoute, detour = 0): boolean {
    let changed = false;
    this.measureBack(route);
    for (let first = 1; first < route.last; first++) {
      if (this.improveAt(route, first, detour)) changed = true;
    }
    return changed;
  }

  private improveAt(route: WorkingRoute, first: number, detour: number): boolean {
    if (this.reverseFrom(route, first, detour)) return true;
    for (let last = first; last < Math.min(first + longestRunMoved, route.last); last++) {
      if (this.moveRun(route, first, last, detour)) return true;
    }
    return false;
  }

  private reverseFrom(route: WorkingRoute, first: number, detour: number): boolean {
    const { travel, size, opens, closes } = this.problem;
    const { stops, runningLeft } = route;
    const { runningBack, trial } = this;
    for (let last = first + 1; last < route.last && opens[stops[last]] < closes[stops[first]]; last++) {
      const ends =
        travel[stops[first - 1] * size + stops[last]] + travel[stops[first] * size + stops[last + 1]];
      const added =
        ends + runningBack[last] - runningBack[first] - (runningLeft[first - 1] - runningLeft[last + 1]);
      route.effort += 4;
      if (!(added < detour)) continue;
      for (let stop = first; stop <= last; stop++) trial[stop] = stops[first + last - stop];
      if (this.keepIfBetter(route, first, last, added)) return true;
    }
    return false;
  }

  private moveRun(route: WorkingRoute, first: number, last: number, detour: number): boolean {
    const { travel, size, opens, closes } = this.problem;
    const { stops, runningLeft, punch } = route;
    const [head, tail] = [stops[first], stops[last]];
    const gap = travel[stops[first - 1] * size + stops[last + 1]];
    const saved = runningLeft[first - 1] - runningLeft[last + 1] - gap;
    const forwards = runningLeft[first] - runningLeft[last];
    const backwards = this.runningBack[last] - this.runningBack[first];
    for (let before = 1; before <= route.last; before++) {
      if (before >= first && before <= last + 1) continue;
      if (before < first ? closes[stops[before]] < opens[head] : opens[stops[before - 1]] > closes[head])
        continue;
      if (before < first && punch[before - 1] > closes[head]) continue;
      const row = stops[before - 1] * size;
      const freed = saved + runningLeft[before - 1] - runningLeft[before];
      const straight = travel[row + head] + forwards + travel[tail * size + stops[before]] - freed;
      if (straight < detour && this.tryMove(route, { first, last, before, isTurned: false }, straight))
        return true;
      if (head === tail) continue;
      const turned = travel[row + tail] + backwards + travel[head * size + stops[before]] - freed;
      if (turned < detour && this.tryMove(route, { first, last, before, isTurned: true }, turned))
        return true;
    }
    route.effort += 5 * route.last;
    return false;
  }

  private tryMove(route: WorkingRoute, { first, last, before, isTurned }: Move, added: number): boolean {
    const { stops } = route;
    const { trial } = this;
    const from = Math.min(first, before);
    let next = from;
    for (let stop = last + 1; stop < before; stop++) trial[next++] = stops[stop];
    for (let stop = first; stop <= last; stop++) trial[next++] = stops[isTurned ? first + last - stop : stop];
    for (let stop = before; stop < first; stop++) trial[next++] = stops[stop];
    return this.keepIfBetter(route, from, next - 1, added);
  }

  /** Puts the trial's stops from `first` to `last` in place of the route's, if that is better. */
  private keepIfBetter(route: WorkingRoute, first: number, last: number, addedRunning: number): boolean {
    const { travel, size, opens, closes } = this.problem;
    const { stops } = route;
    const { trial } = this;
    let at = stops[first - 1];
    let time = route.punch[first - 1];
    route.effort += 20 + 4 * (last - first);
    for (let stop = first; stop <= last; stop++) {
      time = Math.max(opens[trial[stop]], time + travel[at * size + trial[stop]]);
      at = trial[stop];
      if (time > closes[at]) return false;
    }
    const finishTime = route.finishAfter(last + 1, time + travel[at * size + stops[last + 1]]);
    if (finishTime > route.finishTime || (finishTime === route.finishTime && addedRunning >= 0)) return false;
    for (let stop = first; stop <= last; stop++) stops[stop] = trial[stop];
    route.retime();
    this.measureBack(route);
    return true;
  }

  private measureBack({ stops, last }: WorkingRoute): void {
    const { travel, size } = this.problem;
    this.runningBack[1] = 0;
    for (let stop = 2; stop < last; stop++) {
      // A leg with no way back is given a time that no route can afford, so that differences stay numbers.
      const back = Math.min(travel[stops[stop] * size + stops[stop - 1]], 1e12);
      this.runningBack[stop] = this.runningBack[stop - 1] + back;
    }
  }
}

/** The stops from `first` to `last` go in ahead of the stop `before`. */
interface Move {
  readonly first: number;
  readonly last: number;
  readonly before: number;
  readonly isTurned: boolean;
}
