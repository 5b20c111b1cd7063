import type { Seconds } from "../../event/event";
import type { FieldRunner } from "../../event/runnerField";
import type { ScoredRoute, Solution } from "../../rules/solution";

export interface ControlWorth {
  readonly code: string;
  /** The best score of a route that takes the control. Null where no legal route scores it. */
  readonly bestWith: number | null;
  readonly isProven: boolean;
  readonly route?: ScoredRoute;
  /** For a control on no best route: round points at which it would join one, unless they pass the limit. */
  readonly advisedPoints?: number;
}

export interface Clearing {
  /** The shortest time to score every control, ignoring limit and cutoff. Null where none was found. */
  readonly time: Seconds | null;
  /** With a time, that none is shorter. Without, that it cannot be done. */
  readonly isProven: boolean;
  readonly route?: ScoredRoute;
}

export interface Alternative {
  readonly route: ScoredRoute;
  /** Points behind the best. */
  readonly behind: number;
}

export interface WindowEffect {
  readonly code: string;
  /** Whether the best score would be higher without this window. */
  readonly shapesRoute: boolean;
  /** The best score would rise by at least this. */
  readonly gainAtLeast: number;
  readonly isProven: boolean;
}

/** A solution is null where no route is legal. */
export interface RunnerResult extends FieldRunner {
  readonly solution: Solution | null;
}

export interface LimitResult {
  readonly timeLimit: Seconds;
  readonly solution: Solution | null;
}

/** The answers so far. Lists fill up, and optional parts appear, as the check goes on. */
export interface CourseCheck {
  readonly best: Solution;
  readonly totalPoints: number;
  /** In the event's order. */
  readonly controls: readonly ControlWorth[];
  readonly clearing?: Clearing;
  /** The best route, then up to four that truly differ from it and each other. Good ones, never proven. */
  readonly alternatives?: readonly Alternative[];
  readonly field: readonly RunnerResult[];
  /** Shortest limit first. The cutoff moves with the limit. */
  readonly limits: readonly LimitResult[];
  /** One for each control that has a window. */
  readonly windows: readonly WindowEffect[];
  /** The best route that is not late. Lateness pays where it scores less than `best`. */
  readonly onTime?: Solution | null;
  readonly isComplete: boolean;
}
