import type { LegWindows } from "../LegWindows";

/** Where the runner stands after some choices. The search keeps one for each depth and reuses it. */
export class SearchState {
  place = 0;
  time = 0;
  points = 0;
  /** The controls that can still be punched: the first `count` entries. */
  readonly reachable: Int16Array;
  count = 0;
  /** By control: its punch time if it came next, or Infinity where it is not reachable. */
  readonly punch: Float64Array;
  /** The controls worth trying next, best first, and the most that a route through each can score. */
  readonly choices: Int16Array;
  readonly bounds: Float64Array;

  constructor(controls: number) {
    this.reachable = new Int16Array(controls);
    this.punch = new Float64Array(controls);
    this.choices = new Int16Array(controls);
    this.bounds = new Float64Array(controls);
  }

  setToStart(windows: LegWindows): void {
    const { start, opens, controls } = windows.problem;
    this.place = start;
    this.time = opens[start];
    this.points = 0;
    this.keepReachable(windows, Int16Array.from(this.reachable.keys()), controls);
  }

  setAfter(previous: SearchState, control: number, windows: LegWindows): void {
    this.place = control;
    this.time = previous.punch[control];
    this.points = previous.points + windows.problem.points[control];
    this.keepReachable(windows, previous.reachable, previous.count);
  }

  /** Legs are fastest ways, so a control that is out of reach now stays out of reach. */
  private keepReachable(
    { problem, latest }: LegWindows,
    candidates: Int16Array,
    candidateCount: number,
  ): void {
    const { travel, opens } = problem;
    const { reachable, punch, time } = this;
    const row = this.place * problem.size;
    let count = 0;
    punch.fill(Infinity);
    for (let index = 0; index < candidateCount; index++) {
      const control = candidates[index];
      const punchTime = Math.max(opens[control], time + travel[row + control]);
      if (punchTime > latest[control]) continue;
      punch[control] = punchTime;
      reachable[count++] = control;
    }
    this.count = count;
  }
}
