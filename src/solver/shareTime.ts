import type { Work } from "../work/work";

/** One of several kinds of work that take turns. */
export class SearchPart {
  /** Effort so far, each turn divided by the share at the time. The part that is furthest behind goes next. */
  spent: number;
  work: Work | undefined;
  readonly share: () => number;

  /** A part that starts with effort `spent` waits until the others have caught up. */
  constructor(share: () => number, work?: Work, spent = 0) {
    this.share = share;
    this.work = work;
    this.spent = spent;
  }

  /** Drops the work in hand for other work. */
  switchTo(work: Work | undefined): void {
    this.work?.return();
    this.work = work;
  }
}

/** Gives each part its share of the effort until `isDone`. */
export function* shareTime(parts: readonly SearchPart[], isDone: () => boolean): Work {
  let now = 0;
  try {
    while (!isDone()) {
      let behind: SearchPart | undefined;
      for (const part of parts) {
        // A part with nothing to do saves up no turns.
        if (!part.work) part.spent = Math.max(part.spent, now);
        else if (!behind || part.spent < behind.spent) behind = part;
      }
      if (!behind?.work) return;
      now = behind.spent;
      const { done, value } = behind.work.next();
      if (done) behind.work = undefined;
      else {
        if (typeof value === "number") behind.spent += value / behind.share();
        yield value;
      }
    }
  } finally {
    for (const part of parts) part.switchTo(undefined);
  }
}
