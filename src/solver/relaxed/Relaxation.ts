import { faceValue, type Course, type Order } from "../course";
import { K } from "../knobs";
import type { LegWindows } from "../LegWindows";
import type { Standing } from "../Standing";
import type { Work } from "../work";
import type { Frontier } from "./Frontier";
import { LabelQueue } from "./LabelQueue";
import { Neighbourhoods } from "./Neighbourhoods";
import { Prices, type PriceList } from "./Prices";
import { RelaxedBound } from "./RelaxedBound";
import { Sweep } from "./Sweep";
import { SweepLegs, type Direction } from "./SweepLegs";

export interface RelaxationListener {
  /** A sharper bound is ready for the backtracking. */
  readonly onBound: (bound: RelaxedBound) => void;
  /** A relaxed route, which may be mended into a good one. Returns the effort spent. */
  readonly onRoute: (order: Order) => number;
}

const mostLabels = 1_000_000;

/** Sharpens the relaxed bound round by round: better prices, fewer legs, and a longer memory. */
export class Relaxation {
  /** The lowest bound on the whole course so far. */
  bound = Infinity;
  readonly neighbourhoods: Neighbourhoods;
  readonly prices: Prices;
  private readonly course: Course;
  private readonly standing: Standing;
  private readonly windows: LegWindows;
  private readonly listener: RelaxationListener;
  private readonly queue = new LabelQueue();
  /** The legs that prices are tried on. */
  private readonly likelyLegs: Uint8Array;
  private readonly typicalPoints: number;
  private spare: readonly Frontier[] | undefined;

  constructor(standing: Standing, windows: LegWindows, listener: RelaxationListener) {
    const { course } = standing;
    this.course = course;
    this.standing = standing;
    this.windows = windows;
    this.listener = listener;
    this.neighbourhoods = new Neighbourhoods(course.size);
    this.prices = new Prices(windows);
    this.likelyLegs = new Uint8Array(course.size ** 2);
    let total = 0;
    for (let control = 0; control < course.controls; control++) total += faceValue(course, control);
    this.typicalPoints = Math.max(course.scoreStep, total / course.controls);
  }

  *run(): Work {
    yield* this.chooseLikelyLegs();
    for (let round = 0; !this.standing.isProven; round++) {
      const grain = 2 ** Math.round(Math.log2(this.typicalPoints / Math.min(K.fine, K.coarse * 2 ** round)));
      const effort = yield* this.tunePrices(grain, K.steps + K.stepsGrow * round);
      if (K.log) console.log("round", round, "tuned", this.prices.bound, "ms", effort / 1e6, "t", performance.now() | 0);
      if (this.standing.isProven || !(yield* this.sweepBothWays(this.prices.listOf("best", grain), effort))) return;
    }
  }

  private *chooseLikelyLegs(): Work {
    const { size, travel, controls, start, finish } = this.course;
    const { windows, likelyLegs } = this;
    const delay = (leg: number): number =>
      Math.max(travel[leg], windows.earliestPunch[leg] - windows.latestDeparture[leg]);
    for (let control = 0; control < controls; control++) {
      const others = [...Array(controls).keys()];
      const out = others.map((to) => control * size + to).filter((leg) => windows.isOpen(leg));
      const into = others.map((from) => from * size + control).filter((leg) => windows.isOpen(leg));
      for (const legs of [out, into]) {
        for (const leg of legs.sort((a, b) => delay(a) - delay(b)).slice(0, K.likely)) likelyLegs[leg] = 1;
      }
      likelyLegs[start * size + control] = likelyLegs[control * size + finish] = 1;
      const loopable = out.map((leg) => leg % size).filter((to) => windows.isOpen(to * size + control));
      for (const neighbour of loopable.slice(0, K.ng)) this.neighbourhoods.add(control, neighbour);
      yield 200 * controls;
    }
    likelyLegs[start * size + finish] = 1;
  }

  private markLikely(order: Order): void {
    for (let index = 1; index < order.length; index++) {
      this.likelyLegs[order[index - 1] * this.course.size + order[index]] = 1;
    }
  }

  private *tunePrices(grain: number, steps: number): Work<number> {
    const { prices, standing, windows, neighbourhoods, queue } = this;
    this.markLikely(standing.order ?? []);
    windows.dropHopelessFinishes(standing.target);
    const legs = new SweepLegs(windows, "forwards", this.likelyLegs);
    yield 10 * this.course.size ** 2 + 100 * legs.head.length;
    prices.reopen();
    let effort = 0;
    for (let step = 0; step < steps && prices.bound >= standing.target; step++) {
      const { worth, total } = prices.listOf("trial", grain);
      const sweep = new Sweep({ windows, legs, neighbourhoods, worth, queue, mostLabels, spare: this.spare });
      this.spare = sweep.frontiers;
      if (!(yield* sweep.run()) || sweep.best === -Infinity) break;
      const [route] = sweep.bestRoutes(1);
      prices.learn(sweep.best + total, route, Math.max(standing.score, K.goal * (sweep.best + total)));
      effort += sweep.totalEffort;
      if (K.loop) neighbourhoods.forbidLoops(route, K.loop);
      if (K.log > 1) console.log("  step", sweep.best + total, sweep.labels, route.length, new Set(route).size);
      yield this.listener.onRoute(route);
    }
    return effort;
  }

  /** Sweeps to and fro over all legs, each sweep cut down by the one before. Says whether there was room. */
  private *sweepBothWays(list: PriceList, allowance: number): Work<boolean> {
    const { standing, windows, neighbourhoods, queue } = this;
    let previous: Sweep | undefined;
    let effort = 0;
    for (let count = 0; !standing.isProven; count++) {
      const direction: Direction = count % 2 === 0 ? "backwards" : "forwards";
      const legs = new SweepLegs(windows, direction);
      const needed = standing.target - list.total;
      const opposite = previous && { frontiers: previous.frontiers, needed };
      const sweep: Sweep = new Sweep({ windows, legs, neighbourhoods, worth: list.worth, queue, mostLabels, opposite });
      if (!(yield* sweep.run())) return count > 0;
      for (const frontier of sweep.frontiers) frontier.seal();
      this.bound = Math.min(this.bound, sweep.best + list.total);
      standing.lowerCeiling(this.bound);
      if (K.log) console.log("  ", direction, sweep.best + list.total, "target", standing.target, "labels", sweep.labels, "legs", legs.head.length, "ms", sweep.totalEffort / 1e6, "ng", neighbourhoods.count.reduce((a, b) => a + b) / this.course.size, "t", performance.now() | 0);
      if (standing.isProven) break;
      if (opposite) legs.narrow(windows, sweep.firstArrivals);
      if (direction === "backwards") this.listener.onBound(new RelaxedBound(sweep.frontiers, list, neighbourhoods));
      yield 20 * this.course.size ** 2 + 100 * legs.head.length + 10 * sweep.labels;

      const routes = sweep.bestRoutes(K.routes);
      let grew = false;
      for (const route of routes) {
        this.markLikely(route);
        if (count >= K.growFrom) grew = neighbourhoods.forbidLoops(route, K.longest) || grew;
        yield this.listener.onRoute(route);
      }
      if (count > 0) effort += sweep.totalEffort;
      if (direction === "backwards" && count > 0 && (!grew || effort > K.allow * allowance || count >= K.sweeps)) break;
      previous = sweep;
    }
    return true;
  }
}
