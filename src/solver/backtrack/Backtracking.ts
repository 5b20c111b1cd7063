import { penaltyAt } from "../../rules/penalty";
import type { Problem } from "../problem";
import type { LegWindows } from "../LegWindows";
import type { RelaxedBound } from "../relaxed/RelaxedBound";
import type { Standing } from "../Standing";
import { turn, type Work } from "../../work/work";
import { SeenStates } from "./SeenStates";
import { Stage } from "./Stage";
import { TimeLeftBound } from "./TimeLeftBound";

/** The rules that cut the search. Each can be switched off, so that each can be tested by itself. */
export interface Cuts {
  readonly onTheWay: boolean;
  readonly seenBefore: boolean;
  readonly timeLeft: boolean;
}

/** What the search does, for those who watch. `order` is the route so far, and changes as it goes on. */
export type SearchStep = { readonly order: readonly number[] } & (
  | { readonly kind: "choose"; readonly time: number; readonly points: number }
  | { readonly kind: "better-route"; readonly score: number }
  | { readonly kind: "cut-on-the-way"; readonly control: number; readonly onTheWay: number }
  | { readonly kind: "cut-seen-before" }
  | { readonly kind: "cut-bound"; readonly bound: number }
  | { readonly kind: "step-back" }
);

export interface BacktrackingOptions {
  readonly cuts?: Cuts;
  readonly tableBytes?: number;
  readonly onStep?: (step: SearchStep) => void;
}

const allCuts: Cuts = { onTheWay: true, seenBefore: true, timeLeft: true };
const defaultTableBytes = 40 * 2 ** 20;

/** The heart of the solver: choose the next control, search on, step back. */
export class Backtracking {
  private readonly problem: Problem;
  private readonly standing: Standing;
  private readonly windows: LegWindows;
  private readonly cuts: Cuts;
  private readonly onStep: BacktrackingOptions["onStep"];
  private readonly seen: SeenStates;
  private readonly stages: Stage[] = [];
  private timeLeft: TimeLeftBound;
  private relaxed: RelaxedBound | undefined;
  private order: number[] = [];
  private effort = 0;

  constructor(standing: Standing, windows: LegWindows, options: BacktrackingOptions = {}) {
    this.problem = standing.problem;
    this.standing = standing;
    this.windows = windows;
    this.cuts = options.cuts ?? allCuts;
    this.onStep = options.onStep;
    this.seen = new SeenStates(this.problem.controls, options.tableBytes ?? defaultTableBytes);
    this.timeLeft = new TimeLeftBound(windows);
  }

  /** The cheap bound on the whole problem. */
  boundAtStart(): number {
    this.stageAt(0).standAtStart(this.windows);
    return this.timeLeft.at(this.stageAt(0));
  }

  /** Searches from the start and ends with a proof. An earlier run may be dropped: what it completed is kept. */
  *run(relaxed?: RelaxedBound): Work {
    this.relaxed = relaxed;
    this.timeLeft = new TimeLeftBound(this.windows);
    this.order = [];
    this.effort += 5 * this.problem.size ** 2;
    const start = this.stageAt(0);
    start.standAtStart(this.windows);
    this.tryGoingHome(start);
    yield* this.searchOn(start);
    this.standing.prove();
  }

  private *searchOn(stage: Stage): Work {
    const { order, standing } = this;
    const choices = this.rankChoices(stage);
    const next = this.stageAt(order.length + 1);
    for (let rank = 0; rank < choices && stage.promise[rank] >= standing.target; rank++) {
      if (this.effort > turn) {
        yield this.effort;
        this.effort = 0;
      }
      const control = stage.choices[rank];
      if (this.hasControlOnTheWay(stage, control)) continue;

      order.push(control);
      next.standAfter(stage, control, this.windows);
      this.effort += 250 + 12 * stage.count;
      this.onStep?.({ kind: "choose", order, time: next.time, points: next.points });
      this.tryGoingHome(next);
      if (!this.cannotReachTarget(next) && !this.wasSeenBefore(next)) {
        yield* this.searchOn(next);
        this.remember(next);
      }
      order.pop();
      this.onStep?.({ kind: "step-back", order });
    }
  }

  private tryGoingHome({ place, time, points }: Stage): void {
    const { travel, size, finish, rules } = this.problem;
    const score = points - penaltyAt(rules, time + travel[place * size + finish]);
    if (score < this.standing.target) return;
    this.standing.offer(this.order);
    this.onStep?.({ kind: "better-route", order: this.order, score });
  }

  /** Fills `stage.choices`, most promising first, and says how many there are. */
  private rankChoices(stage: Stage): number {
    const { reachable, choices, promise, punch } = stage;
    const { relaxed } = this;
    const row = stage.place * this.problem.size;
    const pricesAhead = relaxed?.pricesAhead(stage) ?? 0;
    const secondsPerPoint = (control: number): number =>
      (punch[control] - stage.time) / this.problem.points[control];
    let count = 0;
    for (let index = 0; index < stage.count; index++) {
      const control = reachable[index];
      // No route that reaches the target runs this leg so late.
      if (stage.time > this.windows.latestDeparture[row + control]) continue;
      const most = relaxed?.through(stage, control, pricesAhead, this.standing.target) ?? Infinity;
      this.effort += 35;
      if (most < this.standing.target) continue;
      let rank = count++;
      for (; rank > 0 && promise[rank - 1] <= most; rank--) {
        if (promise[rank - 1] === most && secondsPerPoint(choices[rank - 1]) <= secondsPerPoint(control))
          break;
        choices[rank] = choices[rank - 1];
        promise[rank] = promise[rank - 1];
        this.effort += 5;
      }
      choices[rank] = control;
      promise[rank] = most;
    }
    return count;
  }

  /** If another control can be punched on the way at no delay, the route that does so is at least as good. */
  private hasControlOnTheWay({ reachable, count, punch }: Stage, control: number): boolean {
    if (!this.cuts.onTheWay) return false;
    const { travel, size } = this.problem;
    for (let index = 0; index < count; index++) {
      const onTheWay = reachable[index];
      if (punch[onTheWay] + travel[onTheWay * size + control] <= punch[control]) {
        this.effort += 3 * index;
        this.onStep?.({ kind: "cut-on-the-way", order: this.order, control, onTheWay });
        return true;
      }
    }
    return false;
  }

  /** A bound is never below what a route through this stage scores, so one under the target loses nothing. */
  private cannotReachTarget(stage: Stage): boolean {
    const { target } = this.standing;
    let bound = this.relaxed?.at(stage, target) ?? Infinity;
    if (bound >= target && this.cuts.timeLeft) bound = this.timeLeft.at(stage);
    if (bound < target) this.onStep?.({ kind: "cut-bound", order: this.order, bound });
    return bound < target;
  }

  /** A search from here with the same controls left, no later and no poorer, has tried every way on. */
  private wasSeenBefore(stage: Stage): boolean {
    if (!this.cuts.seenBefore) return false;
    this.effort += 200;
    this.seen.lookAt(stage.place, stage.reachable, stage.count);
    const wasSeen = this.seen.hasAsGood(stage.time, stage.points - this.standing.target);
    if (wasSeen) this.onStep?.({ kind: "cut-seen-before", order: this.order });
    return wasSeen;
  }

  private remember(stage: Stage): void {
    this.seen.lookAt(stage.place, stage.reachable, stage.count);
    this.seen.add(stage.time, stage.points - this.standing.target, stage.count);
  }

  private stageAt(depth: number): Stage {
    return (this.stages[depth] ??= new Stage(this.problem.controls));
  }
}
