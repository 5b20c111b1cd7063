import { InputError } from "../event/InputError";
import type { JobOptions } from "./job";

/** One request, and what to do with its news. None of these is called once the request is outdated. */
export interface JobRequest<Progress, Output> {
  /** Called when the request's turn has come, and again for a restart. */
  readonly run: (options: JobOptions<Progress>) => Promise<Output>;
  readonly onProgress?: (progress: Progress) => void;
  readonly onDone: (output: Output, wasStopped: boolean) => void;
  readonly onFailure: (error: Error) => void;
  readonly onRestart?: () => void;
}

export interface LatestJob {
  /** Outdates the last request. This one runs when that has wound up, unless it is outdated too by then. */
  readonly start: <Progress, Output>(request: JobRequest<Progress, Output>) => void;
  /** Asks the request to wind up, and hears what it has so far. */
  readonly stop: () => void;
  /** Outdates the request, with no other in its place. */
  readonly cancel: () => void;
  /** Resolves when no request is left to hear from. */
  readonly settled: () => Promise<void>;
}

/**
 * "The latest request wins." A request that breaks off is started again once, as its worker may have been
 * killed. Bad input would only fail again, and a request that was stopped is not wanted any more.
 */
export function latestJob(): LatestJob {
  let latest: AbortController | undefined;
  let lastEnded: Promise<void> = Promise.resolve();

  async function attempt<Progress, Output>(
    request: JobRequest<Progress, Output>,
    own: AbortController,
    mayRestart: boolean,
  ): Promise<void> {
    if (own !== latest) return;
    const { signal } = own;
    let isOver = false;
    const onProgress = (progress: Progress): void => {
      if (own === latest && !isOver) request.onProgress?.(progress);
    };
    let output: Output;
    try {
      output = await request.run({ signal, onProgress });
    } catch (error) {
      isOver = true;
      if (own !== latest) return;
      if (!mayRestart || signal.aborted || error instanceof InputError) {
        return request.onFailure(error instanceof Error ? error : new Error(String(error)));
      }
      request.onRestart?.();
      return attempt(request, own, false);
    }
    isOver = true;
    if (own === latest) request.onDone(output, signal.aborted);
  }

  function cancel(): void {
    const outdated = latest;
    latest = undefined;
    outdated?.abort();
  }

  return {
    start(request) {
      cancel();
      const own = (latest = new AbortController());
      // A fault in a listener is reported like any other, and must not block the requests after it.
      lastEnded = lastEnded.then(() => attempt(request, own, true)).catch((error) => reportError(error));
    },
    stop: () => latest?.abort(),
    cancel,
    async settled() {
      for (let awaited; awaited !== lastEnded;) await (awaited = lastEnded);
    },
  };
}
