import type { Job, JobOptions } from "./job";
import type { jobs } from "./jobs";
import { WorkerPool, type JobKind } from "./WorkerPool";

type Jobs = typeof jobs;
type ProgressOf<Run> = Run extends Job<never, infer Progress, unknown> ? Progress : never;

/** These have a worker to themselves, so that no search keeps the map from being drawn. */
const drawingKinds = {
  openVectorMap: { priority: 0, held: ["bytes"] },
  paintMap: { priority: 0, held: ["bytes"] },
  printedMap: { priority: 0, held: ["bytes"] },
  paintStreets: { priority: 0, held: ["network"] },
  streetSymbolAt: { priority: 0, held: ["network"] },
  symbolPictures: { priority: 0, held: ["bytes"] },
} satisfies Partial<Record<keyof Jobs, JobKind>>;

/** A user waits for an import, for heights or for a map to be read with nothing else to look at, so those go first. */
const kinds: Record<keyof Jobs, JobKind> = {
  ...drawingKinds,
  import: { priority: 0 },
  sortResults: { priority: 0 },
  results: { priority: 0 },
  ground: { priority: 0 },
  vectorGround: { priority: 0, isWarm: true, held: ["bytes"] },
  groundView: { priority: 0 },
  heights: { priority: 0 },
  legs: { priority: 1, isWarm: true, held: ["terrain", "heights", "grid", "streets", "carried"] },
  solve: { priority: 2, isWarm: true },
  whyNoRoute: { priority: 3 },
  plan: { priority: 3 },
  spare: { priority: 3 },
  check: { priority: 4 },
  checkCourses: { priority: 3 },
  review: { priority: 4 },
  record: { priority: 5 },
};

/** Enough for a search, the questions about its route, and an import. Each starts only when it is needed. */
const mostWorkers = 3;

const spawn = (): Worker =>
  new Worker(new URL("./jobs.worker.ts", import.meta.url), { type: "module", name: "jobs" });

const sharedPool = new WorkerPool(kinds, spawn, mostWorkers);
const drawingPool = new WorkerPool(kinds, spawn, 1);

/** The one way to do work off the page's thread. */
export function runJob<Kind extends keyof Jobs>(
  kind: Kind,
  input: Parameters<Jobs[Kind]>[0],
  options?: Partial<JobOptions<ProgressOf<Jobs[Kind]>>>,
): ReturnType<Jobs[Kind]> {
  const pool = kind in drawingKinds ? drawingPool : sharedPool;
  return pool.run(kind, input, options as Partial<JobOptions<unknown>>) as ReturnType<Jobs[Kind]>;
}
