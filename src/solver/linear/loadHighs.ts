import type loadModule from "highs";
import { millisecond, type Work } from "../../work/work";

export type Highs = Awaited<ReturnType<typeof loadModule>>;

/** Milliseconds for which the whole search waits for the module, which keeps its turns the same each time. */
const patience = 1500;

let loading: Promise<Highs | undefined> | undefined;
let loaded: Highs | undefined;

/** The linear-programming module, loaded on first use. Undefined if that fails; a later search tries again. */
export function loadHighs(): Promise<Highs | undefined> {
  loading ??= import("highs")
    .then(async (module) => (loaded = await module.default()))
    .catch(() => (loading = undefined));
  return loading;
}

/** Does work that needs the module. If that is slow to load, or fails, the rest of the search goes on. */
export function* withHighs(use: (highs: Highs) => Work): Work {
  if (!loaded) {
    let isSettled = false;
    const attempt = loadHighs().then(() => (isSettled = true));
    let timer: ReturnType<typeof setTimeout> | undefined;
    try {
      yield Promise.race([attempt, new Promise((resolve) => (timer = setTimeout(resolve, patience)))]);
    } finally {
      clearTimeout(timer);
    }
    while (!isSettled) yield 10 * millisecond;
  }
  try {
    if (loaded) yield* use(loaded);
  } catch {
    // It may have run out of memory. Its bounds so far were checked here, and stand.
    loading = loaded = undefined;
  }
}
