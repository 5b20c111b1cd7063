import type { Work } from "./work";

export interface Limits {
  /** How long to go on at the most. Without it the work runs to its end. */
  readonly seconds?: number;
  readonly signal?: AbortSignal;
}

/** The longest that a request to stop goes unheard. */
const yieldEveryMs = 8;

/** Lets messages and signals in. A timer would do, but browsers stretch those to 4 ms and more. */
function yieldToEventLoop(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** Runs work without blocking its thread for long. Gives its result, or undefined if it was stopped. */
export function runCooperatively<Result>(work: Work<Result>): Promise<Result>;
export function runCooperatively<Result>(work: Work<Result>, limits: Limits): Promise<Result | undefined>;
export async function runCooperatively<Result>(
  work: Work<Result>,
  { seconds = Infinity, signal }: Limits = {},
): Promise<Result | undefined> {
  const deadline = performance.now() + 1000 * seconds;
  const isOver = (): boolean => signal?.aborted === true || performance.now() >= deadline;
  let nextYield = performance.now() + yieldEveryMs;
  try {
    while (!isOver()) {
      const step = work.next();
      if (step.done) return step.value;
      if (typeof step.value !== "number") {
        let isSettled = false;
        const awaited = step.value.finally(() => (isSettled = true));
        const moment = (): Promise<unknown> => new Promise((resolve) => setTimeout(resolve, yieldEveryMs));
        while (!isSettled && !isOver()) await Promise.race([awaited, moment()]);
      } else if (performance.now() >= nextYield) {
        await yieldToEventLoop();
        nextYield = performance.now() + yieldEveryMs;
      }
    }
    return undefined;
  } finally {
    // Lets the work's own `finally` blocks free what they hold.
    work.return(undefined as Result);
  }
}
