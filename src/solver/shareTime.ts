import type { Work } from "../work/work";

/** One of several kinds of work that take turns. */
export class Job {
  /** Effort so far, each part divided by the share at the time. The job that is furthest behind goes next. */
  progress: number;
  work: Work | undefined;
  readonly share: () => number;

  /** A job that starts with some `progress` is never begun on an event that is solved sooner. */
  constructor(share: () => number, work?: Work, progress = 0) {
    this.share = share;
    this.work = work;
    this.progress = progress;
  }

  /** Drops the work in hand for other work. */
  switchTo(work: Work | undefined): void {
    this.work?.return();
    this.work = work;
  }
}

/** Gives each job its share of the effort until `isDone`. */
export function* shareTime(jobs: readonly Job[], isDone: () => boolean): Work {
  let now = 0;
  try {
    while (!isDone()) {
      let behind: Job | undefined;
      for (const job of jobs) {
        // A job with nothing to do saves up no turns.
        if (!job.work) job.progress = Math.max(job.progress, now);
        else if (!behind || job.progress < behind.progress) behind = job;
      }
      if (!behind?.work) return;
      now = behind.progress;
      const { done, value } = behind.work.next();
      if (done) behind.work = undefined;
      else {
        if (typeof value === "number") behind.progress += value / behind.share();
        yield value;
      }
    }
  } finally {
    for (const job of jobs) job.switchTo(undefined);
  }
}
