import type { Seconds } from "../../event/event";
import type { CourseCheck } from "../check/courseCheck";

export interface CurvePoint {
  readonly timeLimit: Seconds;
  readonly score: number;
  readonly isProven: boolean;
  /** From 0 at the shortest limit to 1 at the longest. */
  readonly across: number;
  /** From 0 at no points, or the lowest score below that, to 1 at all points, or the highest score above that. */
  readonly up: number;
}

/** The best score against the time limit. A limit with no legal route has no point. */
export function limitCurve({ limits, totalPoints }: CourseCheck): CurvePoint[] {
  const solved = limits.flatMap(({ timeLimit, solution }) =>
    solution ? { timeLimit, score: solution.score, isProven: solution.status === "optimal" } : [],
  );
  const lowest = Math.min(0, ...solved.map(({ score }) => score));
  const highest = Math.max(totalPoints, ...solved.map(({ score }) => score));
  const [shortest, longest] = [solved.at(0)?.timeLimit ?? 0, solved.at(-1)?.timeLimit ?? 0];
  return solved.map((point) => ({
    ...point,
    across: (point.timeLimit - shortest) / (longest - shortest || 1),
    up: (point.score - lowest) / (highest - lowest || 1),
  }));
}
