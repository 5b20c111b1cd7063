import type { Solution } from "../../rules/solution";

/** How a search stood after so many seconds of searching. */
export interface ProgressMark {
  readonly seconds: number;
  readonly score: number;
  readonly bound: number;
}

export type Progress = readonly ProgressMark[];

/** Adds a report. A stretch without change keeps only its two ends, and the proof ends the record. */
export function withReport(progress: Progress, seconds: number, { score, upperBound }: Solution): Progress {
  const isSame = (mark?: ProgressMark): boolean => mark?.score === score && mark.bound === upperBound;
  if (isSame(progress.at(-1)) && score === upperBound) return progress;
  const kept = isSame(progress.at(-2)) ? progress.slice(0, -1) : progress;
  return [...kept, { seconds, score, bound: upperBound }];
}

export function endsInProof(progress: Progress): boolean {
  const last = progress.at(-1);
  return last !== undefined && last.score === last.bound;
}

export function formatSearchTime(seconds: number): string {
  return seconds < 1 ? `${Math.ceil(seconds * 1000)} ms` : `${seconds.toFixed(1)} s`;
}
