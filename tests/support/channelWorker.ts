import { exposeJob } from "../../src/worker/exposeJob";

/** A stand-in for a Web Worker: the job runs in this thread, behind a real message channel. */
export function channelWorker(job) {
  const { port1: page, port2: inside } = new MessageChannel();
  exposeJob(job, inside);
  return Object.assign(page, {
    terminate: () => inside.close(),
    crash: () => page.dispatchEvent(new Event("error")),
  });
}

export const untilAborted = (signal) =>
  new Promise((resolve) => (signal.aborted ? resolve(undefined) : signal.addEventListener("abort", resolve)));
