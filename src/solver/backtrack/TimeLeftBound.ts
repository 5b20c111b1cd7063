import { penaltyAt } from "../../rules/penalty";
import type { FinishStep, LegWindows } from "../LegWindows";
import type { SearchState } from "./SearchState";

/**
 * The cheap bound. It fills the time left with the reachable controls, best points per second first, as if
 * each took only its fastest leg in and could be taken in part. No real route gets them for less.
 */
export class TimeLeftBound {
  private readonly windows: LegWindows;
  private readonly fastestIn: Float64Array;
  private readonly bestValueFirst: Int16Array;
  private readonly finishSteps: readonly FinishStep[];

  constructor(windows: LegWindows) {
    const { size, travel, points, controls } = windows.problem;
    const fastestIn = new Float64Array(size).fill(Infinity);
    for (let leg = 0; leg < travel.length; leg++) {
      if (windows.isOpen(leg)) fastestIn[leg % size] = Math.min(fastestIn[leg % size], travel[leg]);
    }
    const secondsPerPoint = (control: number): number => fastestIn[control] / points[control];
    const usable = [...Array(controls).keys()].filter((control) => fastestIn[control] < Infinity);
    this.windows = windows;
    this.fastestIn = fastestIn;
    this.bestValueFirst = Int16Array.from(usable.sort((a, b) => secondsPerPoint(a) - secondsPerPoint(b)));
    this.finishSteps = windows.finishSteps();
  }

  /** The most that a route through `state` can score. */
  at(state: SearchState): number {
    const { points, rules, finish, travel, size } = this.windows.problem;
    const { fastestIn, bestValueFirst } = this;
    const earliestFinish = state.time + travel[state.place * size + finish];
    const leastPenalty = penaltyAt(rules, earliestFinish);
    let best = -Infinity;
    let time = state.time + fastestIn[finish];
    let gathered = state.points;
    let next = 0;
    for (const { by, penalty } of this.finishSteps) {
      if (by < earliestFinish || by < time) continue;
      let part = 0;
      for (; next < bestValueFirst.length; next++) {
        const control = bestValueFirst[next];
        if (state.punch[control] === Infinity) continue;
        if (time + fastestIn[control] > by) {
          // Scores are whole numbers. The small addition covers the rounding of the division.
          part = Math.floor((points[control] * (by - time)) / fastestIn[control] + 1e-3);
          break;
        }
        time += fastestIn[control];
        gathered += points[control];
      }
      best = Math.max(best, gathered + part - Math.max(penalty, leastPenalty));
      if (next === bestValueFirst.length) break;
    }
    return best;
  }
}
