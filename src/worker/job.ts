export interface JobOptions<Progress> {
  /** Asks the job to wind up. It still resolves, with what it has so far. */
  readonly signal: AbortSignal;
  /** Each report replaces the one before, so reports in between may be left out. */
  readonly onProgress: (progress: Progress) => void;
}

/** Work for a worker. A long job must yield to the event loop often, or it is taken for dead. */
export type Job<Input, Progress, Output> = (input: Input, options: JobOptions<Progress>) => Promise<Output>;

/** What a worker offers through Comlink. */
export interface JobShell<Input, Progress, Output> {
  run(ticket: number, input: Input, onProgress: (progress: Progress) => void): Promise<Output>;
  cancel(ticket: number): void;
  ping(): void;
}
