import type { Box, Point } from "../../geo/plane";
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

export interface ProgressLines {
  readonly score: readonly Point[];
  readonly bound: readonly Point[];
}

/** The score and the bound as staircases that fill a box: time from 0 across, points upwards. */
export function progressLines(progress: Progress, box: Box): ProgressLines {
  // The score only rises and the bound only falls, so the first mark spans them all.
  const [{ score: least, bound: most }, { seconds: end }] = [progress[0], progress[progress.length - 1]];
  const across = (seconds: number): number => box.x + box.width * (end > 0 ? seconds / end : 1);
  const down = (points: number): number =>
    box.y + box.height * (most > least ? (most - points) / (most - least) : 0.5);
  const staircase = (figure: keyof ProgressLines): Point[] =>
    progress.flatMap((mark, index) =>
      [progress[index - 1] ?? mark, mark].map((level) => ({
        x: across(mark.seconds),
        y: down(level[figure]),
      })),
    );
  return { score: staircase("score"), bound: staircase("bound") };
}
