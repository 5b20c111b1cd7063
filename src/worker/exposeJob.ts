import { expose, releaseProxy, type Endpoint, type Remote } from "comlink";
import type { Job, JobShell } from "./job";

// A job that ends before its first report is due makes the page draw only once.
const firstReportMs = 100;
const laterReportsMs = 300;

/** Passes on only the latest of the reports that come in quick succession. */
function throttle<Progress>(send: (latest: Progress) => void): {
  report: (progress: Progress) => void;
  stop: () => void;
} {
  let latest: Progress;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let delay = firstReportMs;
  const sendLatest = (): void => {
    timer = undefined;
    delay = laterReportsMs;
    send(latest);
  };
  return {
    report(progress) {
      latest = progress;
      timer ??= setTimeout(sendLatest, delay);
    },
    stop: () => clearTimeout(timer),
  };
}

/** The whole of a worker's file: offers one job to a `JobClient` on the page. */
export function exposeJob<Input, Progress, Output>(
  job: Job<Input, Progress, Output>,
  endpoint?: Endpoint,
): void {
  const running = new Map<number, AbortController>();
  const shell: JobShell<Input, Progress, Output> = {
    async run(ticket, input, onProgress) {
      const controller = new AbortController();
      const { report, stop } = throttle(onProgress);
      running.set(ticket, controller);
      try {
        return await job(input, { signal: controller.signal, onProgress: report });
      } finally {
        stop();
        running.delete(ticket);
        (onProgress as Remote<typeof onProgress>)[releaseProxy]();
      }
    },
    cancel: (ticket) => running.get(ticket)?.abort(),
    ping: () => undefined,
  };
  expose(shell, endpoint);
}
