import { watched, type Work } from "../../work/work";
import { typicalPoints } from "../problem";
import type { SearchContext } from "../searchProblem";
import { LabelQueue } from "./LabelQueue";
import { mostNeighbours } from "./Neighbourhoods";
import type { PriceList } from "./Prices";
import { PriceTuning } from "./PriceTuning";
import { RelaxedBound } from "./RelaxedBound";
import { Sweep } from "./Sweep";
import { SweepLegs, type Direction } from "./SweepLegs";

/** Sweeps end after so many, at this many times the tuning's effort, or if this share of legs stays open. */
const sweeps = { most: 8, effortRatio: 2, stalledShare: 0.8 };
/** Values are rounded to so many grains to a control's points. The fewer, the fewer labels differ. */
const grains = { first: 16, most: 64, least: 0.5 };
/** The grain is chosen so that a sweep keeps about this many labels. */
const wantedLabels = 150_000;
/** Of each sweep's best routes: how many are used, and the longest loop in them that is forbidden. */
const bestOfSweep = { routes: 5, longestLoop: 12 };
/** A search is warm when less than this share of its controls have no price. */
const mostUnpriced = 0.2;

/** Sharpens the relaxed bound round by round: better prices, fewer legs, and a longer memory. */
export class Relaxation {
  /** The lowest bound on the whole problem so far. */
  bound = Infinity;
  /** Whether an earlier search has left prices for most controls. */
  readonly isWarm: boolean;
  /** A sweep that needs more labels is given up, which caps the memory. */
  mostLabels = 500_000;
  private readonly context: SearchContext;
  private readonly onBound: (bound: RelaxedBound) => void;
  private readonly queue = new LabelQueue();

  /** `onBound` gets each sharper bound, for the backtracking. */
  constructor(context: SearchContext, onBound: (bound: RelaxedBound) => void) {
    const { worth } = context.warm;
    this.context = context;
    this.onBound = onBound;
    this.isWarm = worth.filter(Number.isNaN).length < mostUnpriced * worth.length;
  }

  /** Ends with a proof, or when even the coarsest sweep has no room. */
  *run(): Work {
    const { incumbent, warm } = this.context;
    const tuning = new PriceTuning(this.context);
    yield* tuning.prepare();
    const labelsAGrain = incumbent.problem.size * (incumbent.order?.length ?? 1);
    let finest = Math.max(1, Math.min(grains.most, wantedLabels / labelsAGrain));
    for (let round = 0; !incumbent.isProven && finest >= grains.least; round++) {
      let effort = 0;
      try {
        if (round > 0 || !this.isWarm || warm.isGuess)
          yield* watched(tuning.tune(round), (spent) => (effort = spent));
        // On a large problem one round may not be enough for prices that beat the bound in hand.
        if (tuning.isCutShort && tuning.prices.estimate > incumbent.bound) continue;
        const fineness = Math.min(finest, grains.first * 2 ** round);
        const grain = 2 ** Math.round(Math.log2(typicalPoints(incumbent.problem) / fineness));
        if (!(yield* this.sweepBothWays(tuning, tuning.prices.list(grain), sweeps.effortRatio * effort)))
          finest = fineness / 2;
      } finally {
        // Later rounds see so few legs that their prices would mislead another search.
        if (round === 0) tuning.saveWarmStart();
      }
    }
  }

  /** Sweeps to and fro over all legs, each sweep cut down by the one before. Says whether there was room. */
  private *sweepBothWays(tuning: PriceTuning, list: PriceList, allowance: number): Work<boolean> {
    const { incumbent, windows, onRoute } = this.context;
    const { queue, mostLabels } = this;
    const { neighbourhoods } = tuning;
    let previous: Sweep | undefined;
    let last = { bound: Infinity, legs: Infinity };
    let hasLongerMemory = false;
    for (let count = 0, effort = 0; count <= sweeps.most && !incumbent.isProven; count++) {
      const direction: Direction = count % 2 === 0 ? "backwards" : "forwards";
      const legs = new SweepLegs(windows, direction);
      yield 10 * windows.problem.size ** 2 + 100 * legs.head.length;
      const opposite = previous && { frontiers: previous.frontiers, needed: incumbent.target - list.total };
      const { worth } = list;
      const sweep: Sweep = new Sweep({ windows, legs, neighbourhoods, worth, queue, mostLabels, opposite });
      if (!(yield* sweep.run())) return count > 0;
      this.bound = Math.min(this.bound, sweep.best + list.total);
      incumbent.lowerCeiling(this.bound);
      if (incumbent.isProven) break;
      for (const frontier of sweep.frontiers) frontier.seal();
      if (opposite) legs.narrow(windows, sweep.firstArrivals);
      if (direction === "backwards") this.onBound(new RelaxedBound(sweep.frontiers, list, neighbourhoods));
      yield 10 * windows.problem.size ** 2 + 10 * sweep.labels;

      for (const route of sweep.bestRoutes(bestOfSweep.routes)) {
        tuning.note(route);
        if (neighbourhoods.forbidLoops(route.order, mostNeighbours, bestOfSweep.longestLoop))
          hasLongerMemory = true;
        yield onRoute(route.order);
      }
      if (opposite) effort += sweep.totalEffort;
      previous = sweep;
      if (direction === "backwards") continue;
      const isStalled = this.bound === last.bound && legs.head.length > sweeps.stalledShare * last.legs;
      if (isStalled || !hasLongerMemory || effort > allowance) break;
      last = { bound: this.bound, legs: legs.head.length };
      hasLongerMemory = false;
    }
    return true;
  }
}
