import { penaltyAt } from "../../rules/penalty";
import { turn, type Work } from "../../work/work";
import type { Incumbent } from "../Incumbent";
import type { LegWindows } from "../LegWindows";
import type { Problem } from "../problem";
import type { RelaxedBound } from "../relaxed/RelaxedBound";
import { SearchState } from "./SearchState";
import { SeenStates } from "./SeenStates";
import { TimeLeftBound } from "./TimeLeftBound";

/** The rules that cut the search. Each can be switched off, so that each can be tested by itself. */
export interface Cuts {
  readonly onTheWay: boolean;
  readonly seenBefore: boolean;
  readonly timeLeft: boolean;
}

/** One step of the search, for a trace. `order` is the route so far, and changes as it goes on. */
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
/** The most that the table of seen states may take. */
const defaultTableBytes = 40 * 2 ** 20;

/** The exact search: choose the next control, search on, step back. */
export class Backtracking {
  private readonly problem: Problem;
  private readonly incumbent: Incumbent;
  private readonly windows: LegWindows;
  private readonly cuts: Cuts;
  private readonly onStep: BacktrackingOptions["onStep"];
  private readonly seen: SeenStates;
  private readonly states: SearchState[] = [];
  private timeLeft: TimeLeftBound;
  private relaxed: RelaxedBound | undefined;
  private order: number[] = [];
  private effort = 0;

  constructor(incumbent: Incumbent, windows: LegWindows, options: BacktrackingOptions = {}) {
    this.problem = incumbent.problem;
    this.incumbent = incumbent;
    this.windows = windows;
    this.cuts = options.cuts ?? allCuts;
    this.onStep = options.onStep;
    this.seen = new SeenStates(this.problem.controls, options.tableBytes ?? defaultTableBytes);
    this.timeLeft = new TimeLeftBound(windows);
  }

  /** The cheap bound on the whole problem. */
  boundAtStart(): number {
    this.stateAt(0).setToStart(this.windows);
    return this.timeLeft.at(this.stateAt(0));
  }

  /** Searches from the start and ends with a proof. An earlier run may be dropped: what it completed is kept. */
  *run(relaxed?: RelaxedBound): Work {
    this.relaxed = relaxed;
    this.timeLeft = new TimeLeftBound(this.windows);
    this.order = [];
    this.effort += 5 * this.problem.size ** 2;
    const start = this.stateAt(0);
    start.setToStart(this.windows);
    this.tryGoingHome(start);
    yield* this.searchOn(start);
    this.incumbent.prove();
  }

  private *searchOn(state: SearchState): Work {
    const { order, incumbent } = this;
    const choices = this.rankChoices(state);
    const next = this.stateAt(order.length + 1);
    for (let rank = 0; rank < choices && state.bounds[rank] >= incumbent.target; rank++) {
      if (this.effort > turn) {
        yield this.effort;
        this.effort = 0;
      }
      const control = state.choices[rank];
      if (this.hasControlOnTheWay(state, control)) continue;

      order.push(control);
      next.setAfter(state, control, this.windows);
      this.effort += 250 + 12 * state.count;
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

  private tryGoingHome({ place, time, points }: SearchState): void {
    const { travel, size, finish, rules } = this.problem;
    const score = points - penaltyAt(rules, time + travel[place * size + finish]);
    if (score < this.incumbent.target) return;
    this.incumbent.offer(this.order);
    this.onStep?.({ kind: "better-route", order: this.order, score });
  }

  /** Fills `state.choices`, most promising first, and says how many there are. */
  private rankChoices(state: SearchState): number {
    const { reachable, choices, bounds, punch } = state;
    const { relaxed } = this;
    const row = state.place * this.problem.size;
    const pricesAhead = relaxed?.pricesAhead(state) ?? 0;
    const secondsPerPoint = (control: number): number =>
      (punch[control] - state.time) / this.problem.points[control];
    let count = 0;
    for (let index = 0; index < state.count; index++) {
      const control = reachable[index];
      // No route that reaches the target runs this leg so late.
      if (state.time > this.windows.latestDeparture[row + control]) continue;
      const most = relaxed?.through(state, control, pricesAhead, this.incumbent.target) ?? Infinity;
      this.effort += 35;
      if (most < this.incumbent.target) continue;
      let rank = count++;
      for (; rank > 0 && bounds[rank - 1] <= most; rank--) {
        if (bounds[rank - 1] === most && secondsPerPoint(choices[rank - 1]) <= secondsPerPoint(control))
          break;
        choices[rank] = choices[rank - 1];
        bounds[rank] = bounds[rank - 1];
        this.effort += 5;
      }
      choices[rank] = control;
      bounds[rank] = most;
    }
    return count;
  }

  /** If another control can be punched on the way at no delay, the route that does so is at least as good. */
  private hasControlOnTheWay({ reachable, count, punch }: SearchState, control: number): boolean {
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

  /** A bound is never below what a route through this state scores, so one under the target loses nothing. */
  private cannotReachTarget(state: SearchState): boolean {
    const { target } = this.incumbent;
    let bound = this.relaxed?.at(state, target) ?? Infinity;
    if (bound >= target && this.cuts.timeLeft) bound = this.timeLeft.at(state);
    if (bound < target) this.onStep?.({ kind: "cut-bound", order: this.order, bound });
    return bound < target;
  }

  /** A search from here with the same controls left, no later and no poorer, has tried every way on. */
  private wasSeenBefore(state: SearchState): boolean {
    if (!this.cuts.seenBefore) return false;
    this.effort += 200;
    this.seen.lookAt(state.place, state.reachable, state.count);
    const wasSeen = this.seen.hasAsGood(state.time, state.points - this.incumbent.target);
    if (wasSeen) this.onStep?.({ kind: "cut-seen-before", order: this.order });
    return wasSeen;
  }

  private remember(state: SearchState): void {
    this.seen.lookAt(state.place, state.reachable, state.count);
    this.seen.add(state.time, state.points - this.incumbent.target, state.count);
  }

  private stateAt(depth: number): SearchState {
    return (this.states[depth] ??= new SearchState(this.problem.controls));
  }
}
