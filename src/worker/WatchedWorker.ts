import { wrap, type Endpoint, type Remote } from "comlink";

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
export class WatchedWorker<Shell extends { ping(): void }> {
  readonly shell: Remote<Shell>;
  isLost = false;
  private readonly worker: WorkerLike;
  private readonly waiting = new Set<(loss: WorkerLost) => void>();
  private beatsLeft = silentBeatsWhileLoading;

  constructor(worker: WorkerLike) {
    this.worker = worker;
    this.shell = wrap<Shell>(worker);
    worker.addEventListener("error", () => this.lose("The background worker failed."));
    this.ping();
  }

  /** Settles as `answer` does, or rejects with WorkerLost. */
  async watch<Answer>(answer: Promise<Answer>): Promise<Answer> {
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
    void (this.shell as Remote<{ ping(): void }>).ping().then(() => (this.beatsLeft = silentBeatsAllowed));
  }

  private lose(reason: string): void {
    this.isLost = true;
    this.worker.terminate();
    for (const giveUp of this.waiting) giveUp(new WorkerLost(reason));
  }
}
