import { Backtracking } from "./backtrack/Backtracking";
import { opennessOf, type Order } from "./problem";
import { Annealing } from "./firstRoutes/Annealing";
import { guidedRoute } from "./firstRoutes/guidedRoute";
import { LegWindows } from "./LegWindows";
import { LinearBound } from "./linear/LinearBound";
import type { LinearSolver } from "./linear/LinearSolver";
import { Relaxation } from "./relaxed/Relaxation";
import type { RelaxedBound } from "./relaxed/RelaxedBound";
import type { WarmValues } from "./WarmStart";
import { SearchPart, shareTime } from "./shareTime";
import type { Incumbent } from "./Incumbent";
import { millisecond, type Work } from "../work/work";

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
/** Even the weaker bound goes on, since it may yet overtake the other. */
const leastShare = 0.05;
const narrowestBeam = 16;
/** Routes side by side, times places. It caps the memory of the guided search. */
const widestBeam = 300_000;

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

  let width = narrowestBeam;
  function* followBound(bound: RelaxedBound): Work {
    width = Math.max(narrowestBeam, width / 4);
    for (; width * problem.size <= widestBeam; width *= 2) {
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
  /** Above 1 where the linear bound is the nearer. Until a bound has spoken, the problem's shape stands in for it. */
  const linearLead = (): number => {
    const gap = (bound: number, usual: number): number =>
      bound < Infinity ? bound - incumbent.score : usual * Math.abs(incumbent.score) + problem.scoreStep;
    if (!programming.work) return 0;
    return (
      (gap(relaxation.bound, isHuge ? 0.3 : 0.04) / gap(linear.bound, 0.015 + 0.3 * (1 - openness))) ** 2
    );
  };
  const shareFor = (lead: number): number => (lead > leastShare ? Math.min(1, lead) : leastShare);
  const relaxedShare = (): number => shareFor(1 / linearLead());
  // After an edit the last route is usually as good as annealing would find, unless the search drags on.
  const isWarm = firstOrders.length > 0 && (relaxation.isWarm || warm.subtours.length > 0);
  const routesShare = (): number => {
    if (isWarm && improving.spent < 250 * millisecond) return 0.02;
    return linearLead() > 1 ? 0.3 : 0.15;
  };

  const programming = new SearchPart(() => shareFor(linearLead()));
  if (openness >= leastOpennessForLinear || isHuge)
    programming.switchTo(linearSolver?.run((highs) => linear.run(highs)));
  const isOpen = linearLead() > 1;
  programming.spent = (isOpen ? (isWarm ? 0 : 2.5) : 750) * millisecond;
  const improving: SearchPart = new SearchPart(
    routesShare,
    annealing.run(),
    isWarm ? 0 : -1000 * problem.size ** 2,
  );
  const searching = new SearchPart(
    () => (relaxation.bound < Infinity ? 0.35 * relaxedShare() : 0.02),
    backtracking.run(),
  );
  const guiding = new SearchPart(() => 0.12 * relaxedShare());
  const relaxing = new SearchPart(relaxedShare, relaxation.run(), isOpen ? 50 * millisecond : 0);
  yield* shareTime([improving, searching, guiding, relaxing, programming], () => incumbent.isProven);
}
