import { proxy, wrap, type Endpoint, type Remote } from "comlink";
import { InputError } from "../event/InputError";
import type { JobOptions, JobShell, PostedJob } from "./job";

export type WorkerLike = Endpoint & Pick<Worker, "terminate">;

/** The worker could not start, crashed, or stopped answering. */
export class WorkerLost extends Error {
  override readonly name = "WorkerLost";
}

// Beats are counted, not timed, so that a computer that wakes from sleep does not lose its worker.
const beatMs = 1000;
const silentBeatsAllowed = 8;
const silentBeatsWhileLoading = 60;

/** One life of a worker. A browser says nothing when it kills one, so it is pinged while it has work. */
export class WatchedWorker {
  isLost = false;
  private readonly shell: Remote<JobShell>;
  /** By name, the large fields that the worker holds. */
  private readonly posted = new Map<string, unknown>();
  private lastTicket = 0;
  private readonly worker: WorkerLike;
  private readonly waiting = new Set<(loss: WorkerLost) => void>();
  private beatsLeft = silentBeatsWhileLoading;

  constructor(worker: WorkerLike) {
    this.worker = worker;
    this.shell = wrap<JobShell>(worker);
    worker.addEventListener("error", () => this.lose("The background worker failed."));
    this.ping();
  }

  /** Rejects with what the job throws, or with WorkerLost. No progress is reported after the end. */
  async run(
    job: Omit<PostedJob, "ticket">,
    { signal, onProgress }: Partial<JobOptions<unknown>>,
  ): Promise<unknown> {
    if (this.isLost) throw new WorkerLost("The background worker failed.");
    const ticket = ++this.lastTicket;
    const cancel = (): void => void this.shell.cancel(ticket);
    let isOver = false;
    // Progress has a channel of its own, and so may arrive after the answer.
    const report = proxy((progress: unknown) => void (isOver || onProgress?.(progress)));
    const answer = this.shell.run({ ...job, ticket, input: this.withoutHeld(job) }, report);
    if (signal?.aborted) cancel();
    signal?.addEventListener("abort", cancel);
    try {
      return await this.watch(answer);
    } catch (error) {
      // The message may not have gone out.
      this.posted.clear();
      // An error loses its class on the way here, and keeps only its name.
      throw error instanceof Error && error.name === "InputError" ? new InputError(error.message) : error;
    } finally {
      isOver = true;
      signal?.removeEventListener("abort", cancel);
    }
  }

  private withoutHeld({ input, held }: Omit<PostedJob, "ticket">): object {
    const fields: Record<string, unknown> = { ...input };
    for (const name of held) {
      if (this.posted.has(name) && this.posted.get(name) === fields[name]) delete fields[name];
      else {
        this.posted.set(name, fields[name]);
        // Even a field that is absent must be sent, or the worker would put the one that it holds in its place.
        fields[name] = this.posted.get(name);
      }
    }
    return fields;
  }

  private async watch<Answer>(answer: Promise<Answer>): Promise<Answer> {
    let giveUp!: (loss: WorkerLost) => void;
    const loss = new Promise<never>((_, reject) => (giveUp = reject));
    const heartbeat = setInterval(() => this.beat(), beatMs);
    this.waiting.add(giveUp);
    try {
      return await Promise.race([answer, loss]);
    } finally {
      clearInterval(heartbeat);
      this.waiting.delete(giveUp);
    }
  }

  private beat(): void {
    // Every job that waits has a heartbeat of its own, and together they make one.
    this.beatsLeft -= 1 / this.waiting.size;
    if (this.beatsLeft < 0) this.lose("The background worker stopped answering.");
    else this.ping();
  }

  private ping(): void {
    void this.shell.ping().then(() => (this.beatsLeft = silentBeatsAllowed));
  }

  private lose(reason: string): void {
    this.isLost = true;
    this.worker.terminate();
    for (const giveUp of this.waiting) giveUp(new WorkerLost(reason));
  }
}
