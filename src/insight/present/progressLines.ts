import type { Box, Point } from "../../geo/plane";
import type { Progress } from "./progress";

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
