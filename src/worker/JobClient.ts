import { proxy } from "comlink";
import { InputError } from "../event/InputError";
import type { JobOptions, JobShell } from "./job";
import { WatchedWorker, type WorkerLike } from "./WatchedWorker";

/**
 * The page's end of a worker made with `exposeJob`. The worker starts with the first job, and a lost
 * one is replaced with the next job, never by itself, so a worker that always fails cannot loop.
 */
export class JobClient<Input, Progress, Output> {
  private readonly spawn: () => WorkerLike;
  private worker: WatchedWorker<JobShell<unknown, Progress, unknown>> | undefined;
  private lastTicket = 0;

  constructor(spawn: () => WorkerLike) {
    this.spawn = spawn;
  }

  /** Rejects with what the job throws, or with WorkerLost. No progress is reported after the end. */
  async run(input: Input, { signal, onProgress }: Partial<JobOptions<Progress>> = {}): Promise<Output> {
    if (!this.worker || this.worker.isLost) this.worker = new WatchedWorker(this.spawn());
    const { worker } = this;
    const ticket = ++this.lastTicket;
    const cancel = (): void => void worker.shell.cancel(ticket);
    let isOver = false;
    // Progress has a channel of its own, and so may arrive after the answer.
    const report = proxy((progress: Progress) => void (isOver || onProgress?.(progress)));

    const answer = worker.shell.run(ticket, input, report);
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    try {
      return (await worker.watch(answer)) as Output;
    } catch (error) {
      // An error loses its class on the way here, and keeps only its name.
      throw error instanceof Error && error.name === "InputError" ? new InputError(error.message) : error;
    } finally {
      isOver = true;
      signal?.removeEventListener("abort", cancel);
    }
  }
}
