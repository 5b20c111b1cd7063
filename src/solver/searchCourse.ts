import { Backtracking } from "./backtrack/Backtracking";
import type { Course, Order } from "./course";
import { Annealing } from "./firstRoutes/Annealing";
import { K } from "./knobs";
import { LegWindows } from "./LegWindows";
import { Relaxation } from "./relaxed/Relaxation";
import type { Standing } from "./Standing";
import type { Work } from "./work";

interface Job {
  work: Work;
  share: () => number;
  /** Effort so far, divided by the share at the time. The job that is furthest behind goes next. */
  spent: number;
  name: string;
  total?: number;
}

export function* searchCourse(standing: Standing, firstOrder: Order): Work {
  const course: Course = standing.course;
  standing.offer(firstOrder);
  standing.offer([]);
  if (course.controls === 0) return standing.prove();
  const annealing = new Annealing(standing);
  yield annealing.suggest(firstOrder);
  const windows = new LegWindows(course);
  windows.dropHopelessFinishes(standing.target);
  const backtracking = new Backtracking(standing, windows);
  standing.lowerCeiling(backtracking.boundAtStart());
  yield 30 * course.size ** 2;

  const search: Job = { name: "dfs", work: backtracking.run(), share: () => K.dfs, spent: 0 };
  const relaxation = new Relaxation(standing, windows, {
    onBound: (bound) => (search.work = backtracking.run(bound)),
    onRoute: (order) => annealing.suggest(order),
  });
  const jobs: Job[] = [
    { name: "ann", work: annealing.run(), share: () => K.ann, spent: 0 },
    search,
    { name: "rel", work: relaxation.run(), share: () => K.rel, spent: 0 },
  ];
  try {
  while (!standing.isProven) {
    const job = jobs.reduce((behind, other) => (other.spent < behind.spent ? other : behind));
    const t = K.log ? performance.now() : 0;
    const { done, value } = job.work.next();
    if (K.log) job.total = (job.total ?? 0) + performance.now() - t;
    if (done) job.spent = Infinity;
    else {
      if (typeof value === "number") job.spent += value / job.share();
      yield value;
    }
  }
  } finally { if (K.log) console.log(jobs.map((j) => `${j.name} ${((j.spent * j.share()) / 1e6).toFixed(0)} est / ${j.total?.toFixed(0)} ms`).join("; ")); }
}
