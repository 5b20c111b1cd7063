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

/** Offers jobs, by kind, to a `WorkerPool` on the page. Several may run at once, and then take turns. */
export function exposeJobs(jobs: Record<string, Job<never, unknown, unknown>>, endpoint?: Endpoint): void {
  const running = new Map<number, AbortController>();
  const heldFields = new Map<string, unknown>();
  const shell: JobShell = {
    async run({ ticket, kind, input, held }, onProgress) {
      const whole: Record<string, unknown> = { ...input };
      for (const field of held) {
        if (field in whole) heldFields.set(field, whole[field]);
        else whole[field] = heldFields.get(field);
      }
      const controller = new AbortController();
      const { report, stop } = throttle(onProgress);
      running.set(ticket, controller);
      try {
        return await jobs[kind](whole as never, { signal: controller.signal, onProgress: report });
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
