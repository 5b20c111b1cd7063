export interface JobOptions<Progress> {
  /** Asks the job to wind up. It still resolves, with what it has so far. */
  readonly signal: AbortSignal;
  /** Each report replaces the one before, so reports in between may be left out. */
  readonly onProgress: (progress: Progress) => void;
}

/** Work for a worker. A long job must yield to the event loop often, or it is taken for dead. */
export type Job<Input, Progress, Output> = (input: Input, options: JobOptions<Progress>) => Promise<Output>;

/** A job on its way to a worker. */
export interface PostedJob {
  readonly ticket: number;
  readonly kind: string;
  readonly input: object;
  /** The large fields of the input, which the worker holds on to. One that it has already is not in `input`. */
  readonly held: readonly string[];
}

/** What a worker offers through Comlink. */
export interface JobShell {
  run(job: PostedJob, onProgress: (progress: unknown) => void): Promise<unknown>;
  cancel(ticket: number): void;
  ping(): void;
}
