import type loadModule from "highs";
import { millisecond, type Work } from "../../work/work";

export type Highs = Awaited<ReturnType<typeof loadModule>>;
type ImportHighs = () => Promise<{ readonly default: typeof loadModule }>;

/** For how long the whole search waits for the module. Within it, a search takes the same turns each time. */
const patienceMs = 1500;
/** The effort that each further look for the module counts as, so that the other parts get their turns. */
const effortPerLook = 10 * millisecond;

/**
 * Out of memory, HiGHS aborts with a RuntimeError, or its wrapper throws a RangeError with this message.
 * A solve that breaks down throws a HighsError that names the call. All other errors mean a wrong call.
 */
function isModuleFailure(error: unknown, { errors }: Highs): boolean {
  if (error instanceof WebAssembly.RuntimeError) return true;
  if (error instanceof RangeError) return error.message === "Unable to allocate WebAssembly memory";
  return error instanceof errors.HighsError && ["run", "getDualRay"].includes(error.operation);
}

/** HiGHS, loaded on first use and kept for every search that is given this value. */
export class LinearSolver {
  private readonly importHighs: ImportHighs;
  private loading: Promise<Highs | undefined> | undefined;
  private loaded: Highs | undefined;

  /** The caller passes `() => import("highs")`, so that only the bundles that solve hold the module. */
  constructor(importHighs: ImportHighs) {
    this.importHighs = importHighs;
  }

  /** Undefined if loading fails. The next call tries again. */
  load(): Promise<Highs | undefined> {
    this.loading ??= this.importHighs()
      .then(async (module) => (this.loaded = await module.default()))
      .catch(() => (this.loading = undefined));
    return this.loading;
  }

  /** Does work that needs the module. If that is slow to load, or fails, the rest of the search goes on. */
  *run(work: (highs: Highs) => Work): Work {
    if (!this.loaded) yield* this.waitForModule();
    const highs = this.loaded;
    if (!highs) return;
    try {
      yield* work(highs);
    } catch (error) {
      if (!isModuleFailure(error, highs)) throw error;
      // The bounds so far were checked outside HiGHS, and hold. The next search loads a fresh module.
      this.loading = this.loaded = undefined;
    }
  }

  private *waitForModule(): Work {
    let isSettled = false;
    const attempt = this.load().then(() => (isSettled = true));
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      yield Promise.race([attempt, new Promise((resolve) => (timer = setTimeout(resolve, patienceMs)))]);
    } finally {
      clearTimeout(timer);
    }
    while (!isSettled) yield effortPerLook;
  }
}
