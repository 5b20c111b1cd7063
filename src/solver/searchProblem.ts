import { millisecond, type Work } from "../work/work";
import { Backtracking } from "./backtrack/Backtracking";
import { Annealing } from "./firstRoutes/Annealing";
import { guidedRoute } from "./firstRoutes/guidedRoute";
import type { Incumbent } from "./Incumbent";
import { LegWindows } from "./LegWindows";
import { LinearBound } from "./linear/LinearBound";
import type { LinearSolver } from "./linear/LinearSolver";
import { opennessOf, type Order } from "./problem";
import { Relaxation } from "./relaxed/Relaxation";
import type { RelaxedBound } from "./relaxed/RelaxedBound";
import { SearchPart, shareTime } from "./shareTime";
import type { WarmValues } from "./WarmStart";

/** How to search. Neither changes the score that is proven. */
export interface SolverOptions {
  /** A whole number, 0 unless given. The same seed repeats a search exactly. */
  readonly seed?: number;
  /** Without one, events with few windows take longer to prove. */
  readonly linearSolver?: LinearSolver;
}

/** What the bounds of one search share. */
export interface SearchContext {
  readonly incumbent: Incumbent;
  readonly windows: LegWindows;
  readonly warm: WarmValues;
  /** Takes an order that may be mended into a good route. Returns the effort spent. */
  readonly onRoute: (order: Order) => number;
}

/** Where controls are open for less of the day than this, the linear program is too weak to be worth loading. */
const leastOpennessForLinear = 0.75;
/** With more controls than this a sweep takes so long that even a weak linear bound comes first. */
const mostControlsToSweepSoon = 320;
/** The guided search: its least width, a cap on width times places, and how much a new bound narrows it. */
const beam = { narrowest: 16, widest: 300_000, narrowing: 4 };
/** Shares of the effort, where the nearer bound has 1. The weaker bound goes on, since it may yet overtake. */
const shares = {
  weakerBound: 0.05,
  annealing: { warm: 0.02, besideLinear: 0.3, besideRelaxed: 0.15 },
  // These two are multiplied by the share of the relaxed bound, which they depend on.
  backtracking: 0.35,
  guided: 0.12,
  backtrackingWithoutBound: 0.02,
};
/** The gap to assume for a bound that has no value yet, as a share of the best score so far. */
const usualGap = { relaxed: 0.04, relaxedIfHuge: 0.3, linear: 0.015, linearIfAllClosed: 0.3 };
/** The effort after which a bound begins, where it leads or trails. An easy event ends before HiGHS loads. */
const delay = {
  linearLeading: 2.5 * millisecond,
  linearTrailing: 750 * millisecond,
  relaxedTrailing: 50 * millisecond,
};
/** Annealing goes first for this much effort a leg. After an edit it holds back for `whenWarm` instead. */
const annealingLead = { perLeg: 1000, whenWarm: 250 * millisecond };

/** Searches until the incumbent is proven. `warm` is read at the outset, and added to on the way. */
export function* searchProblem(
  incumbent: Incumbent,
  firstOrders: readonly Order[],
  warm: WarmValues,
  { seed, linearSolver }: SolverOptions,
): Work {
  const { problem } = incumbent;
  for (const order of [...firstOrders, []]) incumbent.offer(order);
  if (problem.controls === 0) incumbent.prove();
  if (incumbent.isProven) return;
  const annealing = new Annealing(incumbent, seed);
  const onRoute = (order: Order): number => annealing.suggest(order);
  for (const order of firstOrders.length > 0 ? firstOrders : [[]]) yield onRoute(order);
  const windows = new LegWindows(problem);
  windows.dropHopelessFinishes(incumbent.target);
  const backtracking = new Backtracking(incumbent, windows);
  incumbent.lowerCeiling(backtracking.boundAtStart());
  yield 30 * problem.size ** 2;

  let width = beam.narrowest;
  function* followBound(bound: RelaxedBound): Work {
    width = Math.max(beam.narrowest, width / beam.narrowing);
    for (; width * problem.size <= beam.widest; width *= 2) {
      yield onRoute(yield* guidedRoute(incumbent, windows, bound, width));
    }
  }
  const onBound = (bound: RelaxedBound): void => {
    searching.switchTo(backtracking.run(bound));
    guiding.switchTo(followBound(bound));
  };
  const context = { incumbent, windows, warm, onRoute };
  const relaxation = new Relaxation(context, onBound);
  const linear = new LinearBound(context);

  const openness = opennessOf(problem);
  const isHuge = problem.controls > mostControlsToSweepSoon;
  /** Above 1 where the linear bound is the nearer. A bound with no value yet counts with its usual gap. */
  const linearLead = (): number => {
    const gap = (bound: number, usual: number): number =>
      bound < Infinity ? bound - incumbent.score : usual * Math.abs(incumbent.score) + problem.scoreStep;
    if (!programming.work) return 0;
    const relaxedGap = gap(relaxation.bound, isHuge ? usualGap.relaxedIfHuge : usualGap.relaxed);
    const linearGap = gap(linear.bound, usualGap.linear + usualGap.linearIfAllClosed * (1 - openness));
    return (relaxedGap / linearGap) ** 2;
  };
  const shareFor = (lead: number): number =>
    lead > shares.weakerBound ? Math.min(1, lead) : shares.weakerBound;
  const relaxedShare = (): number => shareFor(1 / linearLead());
  // After an edit the last route is usually as good as annealing would find, unless the search drags on.
  const isWarm = firstOrders.length > 0 && (relaxation.isWarm || warm.subtours.length > 0);
  const routesShare = (): number => {
    if (isWarm && improving.spent < annealingLead.whenWarm) return shares.annealing.warm;
    return linearLead() > 1 ? shares.annealing.besideLinear : shares.annealing.besideRelaxed;
  };

  const programming = new SearchPart(() => shareFor(linearLead()));
  if (openness >= leastOpennessForLinear || isHuge)
    programming.switchTo(linearSolver?.run((highs) => linear.run(highs)));
  const linearLeads = linearLead() > 1;
  programming.spent = linearLeads ? (isWarm ? 0 : delay.linearLeading) : delay.linearTrailing;
  const lead = isWarm ? 0 : annealingLead.perLeg * problem.size ** 2;
  const improving: SearchPart = new SearchPart(routesShare, annealing.run(), -lead);
  const searchShare = (): number =>
    relaxation.bound < Infinity ? shares.backtracking * relaxedShare() : shares.backtrackingWithoutBound;
  const searching = new SearchPart(searchShare, backtracking.run());
  const guiding = new SearchPart(() => shares.guided * relaxedShare());
  const relaxing = new SearchPart(relaxedShare, relaxation.run(), linearLeads ? delay.relaxedTrailing : 0);
  yield* shareTime([improving, searching, guiding, relaxing, programming], () => incumbent.isProven);
}
