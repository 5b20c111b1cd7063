import { Backtracking } from "./backtrack/Backtracking";
import { opennessOf, type Order } from "./problem";
import { Annealing } from "./firstRoutes/Annealing";
import { guidedRoute } from "./firstRoutes/guidedRoute";
import { LegWindows } from "./LegWindows";
import { LinearBound } from "./linear/LinearBound";
import { withHighs } from "./linear/loadHighs";
import { Relaxation } from "./relaxed/Relaxation";
import type { RelaxedBound } from "./relaxed/RelaxedBound";
import type { Lessons } from "./SearchMemory";
import { Job, shareTime } from "./shareTime";
import type { Standing } from "./Standing";
import { millisecond, type Work } from "../work/work";

/** Where controls are open for less of the day than this, the linear program is too weak to be worth loading. */
const leastOpennessForLinear = 0.75;
/** With more controls than this a sweep takes so long that even a weak linear bound comes first. */
const mostControlsToSweepSoon = 320;
/** Even the weaker bound goes on, since it may yet overtake the other. */
const leastShare = 0.05;
const narrowestBeam = 16;
/** Routes side by side, times places. It caps the memory of the guided search. */
const widestBeam = 300_000;

/** Searches until the standing is proven. `lessons` is read at the outset, and added to on the way. */
export function* searchProblem(standing: Standing, firstOrders: readonly Order[], lessons: Lessons): Work {
  const { problem } = standing;
  for (const order of [...firstOrders, []]) standing.offer(order);
  if (problem.controls === 0) standing.prove();
  if (standing.isProven) return;
  const annealing = new Annealing(standing);
  const onRoute = (order: Order): number => annealing.suggest(order);
  for (const order of firstOrders.length > 0 ? firstOrders : [[]]) yield onRoute(order);
  const windows = new LegWindows(problem);
  windows.dropHopelessFinishes(standing.target);
  const backtracking = new Backtracking(standing, windows);
  standing.lowerCeiling(backtracking.boundAtStart());
  yield 30 * problem.size ** 2;

  let width = narrowestBeam;
  function* followBound(bound: RelaxedBound): Work {
    width = Math.max(narrowestBeam, width / 4);
    for (; width * problem.size <= widestBeam; width *= 2) {
      yield onRoute(yield* guidedRoute(standing, windows, bound, width));
    }
  }
  const onBound = (bound: RelaxedBound): void => {
    searching.switchTo(backtracking.run(bound));
    guiding.switchTo(followBound(bound));
  };
  const relaxation = new Relaxation(standing, windows, lessons, { onRoute, onBound });
  const linear = new LinearBound(standing, windows, lessons, onRoute);

  const openness = opennessOf(problem);
  const isHuge = problem.controls > mostControlsToSweepSoon;
  /** Above 1 where the linear bound is the nearer. Until a bound has spoken, the problem's shape stands in for it. */
  const linearLead = (): number => {
    const gap = (bound: number, usual: number): number =>
      bound < Infinity ? bound - standing.score : usual * Math.abs(standing.score) + problem.scoreStep;
    if (!programming.work) return 0;
    return (
      (gap(relaxation.bound, isHuge ? 0.3 : 0.04) / gap(linear.bound, 0.015 + 0.3 * (1 - openness))) ** 2
    );
  };
  const shareFor = (lead: number): number => (lead > leastShare ? Math.min(1, lead) : leastShare);
  const relaxedShare = (): number => shareFor(1 / linearLead());
  // After an edit the last route is usually as good as annealing would find, unless the search drags on.
  const isWarm = firstOrders.length > 0 && (relaxation.isWarm || lessons.groups.length > 0);
  const routesShare = (): number => {
    if (isWarm && improving.progress < 250 * millisecond) return 0.02;
    return linearLead() > 1 ? 0.3 : 0.15;
  };

  const programming = new Job(() => shareFor(linearLead()));
  if (openness >= leastOpennessForLinear || isHuge)
    programming.switchTo(withHighs((highs) => linear.run(highs)));
  const isOpen = linearLead() > 1;
  programming.progress = (isOpen ? (isWarm ? 0 : 2.5) : 750) * millisecond;
  const improving: Job = new Job(routesShare, annealing.run(), isWarm ? 0 : -1000 * problem.size ** 2);
  const searching = new Job(
    () => (relaxation.bound < Infinity ? 0.35 * relaxedShare() : 0.02),
    backtracking.run(),
  );
  const guiding = new Job(() => 0.12 * relaxedShare());
  const relaxing = new Job(relaxedShare, relaxation.run(), isOpen ? 50 * millisecond : 0);
  yield* shareTime([improving, searching, guiding, relaxing, programming], () => standing.isProven);
}
