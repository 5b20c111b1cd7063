import { millisecond, watched, type Work } from "../../work/work";
import { faceValue, typicalPoints, type Order, type Problem } from "../problem";
import type { SearchContext } from "../searchProblem";
import { Beam } from "./Beam";
import { Neighbourhoods } from "./Neighbourhoods";
import { Prices } from "./Prices";
import type { RelaxedRoute } from "./RoutePool";
import { SweepLegs } from "./SweepLegs";

/** For each control: the short legs in and out that rough sweeps try, and its neighbours at the outset. */
const perControl = { likelyLegs: 7, nearNeighbours: 2, warmNeighbours: 4 };
/** The first worth: a share of a route's points a second, over the nearest legs, plus a share of its points. */
const firstWorth = { rateShare: 0.4, legs: 2, pointsShare: 0.1 };
/** Each rough sweep adds this many routes to the pool. */
const routesPerSweep = 10;
/** Every so many steps, in this first share of a round, the loops of the blend's leading routes are forbidden. */
const forbidding = { steps: 8, roundShare: 0.7, routes: 5 };
/** A good route is taken to last at most this many time limits. */
const usualOverrun = 1.1;

/** Each round is longer than the last, with finer sweeps and room for more neighbours. */
const scheduleOf = (
  round: number,
  places: number,
): Record<"steps" | "allowance" | "slicesPerStop" | "width" | "memory", number> => ({
  steps: (10 + 0.4 * places) * 1.3 ** round,
  allowance: 400 * millisecond * 2 ** round,
  slicesPerStop: Math.min(4, 1.6 + round / 2),
  width: Math.min(places > 200 ? 3 : 8, 2 + (round >> 1)),
  memory: 5 + 2 * round,
});

/** Chooses the prices and the neighbours by rough sweeps. Whatever it chooses, the bound is true. */
export class PriceTuning {
  readonly neighbourhoods: Neighbourhoods;
  readonly prices: Prices;
  /** Whether the last round ran out of effort before its steps were done. */
  isCutShort = false;
  private readonly problem: Problem;
  private readonly context: SearchContext;
  /** The legs that rough sweeps try: the short ones, and those of any good route. */
  private readonly likelyLegs: Uint8Array;
  private worthPerSecond = 0;

  constructor(context: SearchContext) {
    const { problem } = context.incumbent;
    this.problem = problem;
    this.context = context;
    this.neighbourhoods = new Neighbourhoods(problem.size);
    this.prices = new Prices(context.windows);
    this.likelyLegs = new Uint8Array(problem.size ** 2);
  }

  /** Without a warm start, a control starts out worth about the time that it takes to fetch. */
  *prepare(): Work {
    const { incumbent, windows, warm } = this.context;
    const { problem, likelyLegs } = this;
    const { size, travel, controls, start, finish } = problem;
    const delay = (leg: number): number =>
      Math.max(travel[leg], windows.earliestPunch[leg] - windows.latestDeparture[leg]);
    const quickest = (legs: number[]): number[] =>
      legs.filter((leg) => windows.isOpen(leg)).sort((a, b) => delay(a) - delay(b));
    const others = [...Array(controls).keys()];
    this.worthPerSecond =
      (firstWorth.rateShare * typicalPoints(problem) * (incumbent.order?.length ?? 1)) / this.duration();
    likelyLegs[start * size + finish] = 1;
    for (let control = 0; control < controls; control++) {
      const out = quickest(others.map((to) => control * size + to));
      const into = quickest(others.map((from) => from * size + control));
      for (const leg of [...out.slice(0, perControl.likelyLegs), ...into.slice(0, perControl.likelyLegs)])
        likelyLegs[leg] = 1;
      likelyLegs[start * size + control] = likelyLegs[control * size + finish] = 1;

      const loopable = out.map((leg) => leg % size).filter((to) => windows.isOpen(to * size + control));
      const recalled = warm.neighbours[control].slice(0, perControl.warmNeighbours);
      for (const neighbour of [...loopable.slice(0, perControl.nearNeighbours), ...recalled])
        this.neighbourhoods.add(control, neighbour);

      const near = [...out.slice(0, firstWorth.legs), ...into.slice(0, firstWorth.legs)].map(delay);
      const seconds = near.reduce((sum, each) => sum + each, 0) / Math.max(1, near.length);
      const face = faceValue(problem, control);
      const guess = Math.min(face, this.worthPerSecond * seconds + firstWorth.pointsShare * face);
      // A control that must now be taken has to be worth more than before, or relaxed routes would shun it.
      const last = warm.worth[control] + (face < problem.points[control] ? typicalPoints(problem) : 0);
      this.prices.centre[control] = Number.isNaN(last) ? guess : Math.min(problem.points[control], last);
      yield 200 * controls;
    }
  }

  saveWarmStart(): void {
    const { warm } = this.context;
    for (let control = 0; control < this.problem.controls; control++) {
      warm.worth[control] = this.prices.centre[control];
      warm.neighbours[control] = this.neighbourhoods.neighboursOf(control);
    }
  }

  /** Takes in a route that an exact sweep found, and that the rough ones may have missed. */
  note(route: RelaxedRoute): void {
    this.markLikely(route.order);
    this.prices.pool.add(route, Infinity);
  }

  *tune(round: number): Work {
    const { incumbent, windows, onRoute } = this.context;
    const { prices, neighbourhoods } = this;
    const { size, scoreStep } = this.problem;
    this.markLikely(incumbent.order ?? []);
    windows.dropHopelessFinishes(incumbent.target);
    const legs = new SweepLegs(windows, "forwards", this.likelyLegs);
    yield 10 * size ** 2 + 100 * legs.head.length;
    const { steps, allowance, slicesPerStop, width, memory } = scheduleOf(round, size);
    const slices = Math.ceil(slicesPerStop * (2 + (incumbent.order?.length ?? size)));
    const beam = new Beam({ windows, legs, neighbourhoods, slices, width });
    yield this.dropOutdatedRoutes();

    for (let step = 1, effort = 0; step <= steps && effort < allowance; step++) {
      const before = effort;
      const routes = yield* watched(
        beam.run(prices.trial, this.worthPerSecond, routesPerSweep),
        (spent) => (effort = before + spent),
      );
      this.isCutShort = effort >= allowance;
      if (routes.length === 0) return;
      prices.learn(routes);
      const [{ order }] = routes;
      if (step % 2 === 1) yield onRoute(order);
      if (prices.estimate < incumbent.target - scoreStep / 2) return;
      this.worthPerSecond = order.reduce((sum, control) => sum + prices.trial[control], 0) / this.duration();
      const mayGrow =
        step % forbidding.steps === 0 &&
        step < forbidding.roundShare * steps &&
        effort < forbidding.roundShare * allowance;
      yield mayGrow && this.forbidLoops(memory) ? this.dropOutdatedRoutes() : prices.propose();
    }
  }

  /** Only the loops that hold the bound up are worth the extra labels of a longer memory. */
  private forbidLoops(memory: number): boolean {
    const routes = this.prices.pool.blend().slice(0, forbidding.routes);
    return routes.filter(({ order }) => this.neighbourhoods.forbidLoops(order, memory, memory)).length > 0;
  }

  /** Returns the effort spent. */
  private dropOutdatedRoutes(): number {
    const { prices, context, neighbourhoods } = this;
    const { size, start, finish } = this.problem;
    const isOpen = (order: Order): boolean =>
      [start, ...order].every((from, index) =>
        context.windows.isOpen(from * size + (order[index] ?? finish)),
      );
    const effort = 2000 * prices.pool.routes.length;
    prices.pool.keep(({ order }) => neighbourhoods.allows(order) && isOpen(order));
    prices.reopen();
    return effort;
  }

  private markLikely(order: Order): void {
    for (let index = 1; index < order.length; index++) {
      this.likelyLegs[order[index - 1] * this.problem.size + order[index]] = 1;
    }
  }

  /** About how long a good route takes. */
  private duration(): number {
    const { rules, start, finish } = this.problem;
    const { earliest, latest } = this.context.windows;
    const end = Math.min(latest[finish], Math.max(usualOverrun * rules.timeLimit, earliest[finish]));
    return Math.max(1, end - earliest[start]);
  }
}
