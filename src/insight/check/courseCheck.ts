import type { Seconds } from "../../event/event";
import type { FieldRunner } from "../../event/runnerField";
import type { ScoredRoute, Solution } from "../../rules/solution";
import type { NoRouteCause } from "../noRoute/noRouteCause";

export interface ControlWorth {
  readonly code: string;
  /** The best score of a route that takes the control. Null where none was found, and if that is proven, none is legal. */
  readonly bestWith: number | null;
  readonly isProven: boolean;
  readonly route?: ScoredRoute;
  /**
   * For a control on no best route: round points at which it would join one, unless they pass the limit. With
   * several values this is the highest, and the others rise by as much.
   */
  readonly advisedPoints?: number;
}

export interface BonusWorth {
  /** The group's. */
  readonly name: string;
  readonly codes: readonly string[];
  readonly bonus: number;
  /** The best score of a route that earns it. Null where none was found, and if that is proven, none is legal. */
  readonly bestWith: number | null;
  readonly isProven: boolean;
  /** Where no best route earns it: a round bonus at which one would, unless that passes the limit. */
  readonly advisedBonus?: number;
}

/** Of a group of which only the best count. */
export interface CapEffect {
  readonly name: string;
  readonly codes: readonly string[];
  readonly countBest: number;
  /** Whether the best score of a runner of the field, or at the event's pace, would be higher if all counted. */
  readonly binds: boolean;
  readonly isProven: boolean;
}

/** One of a control's several windows that changes nobody's score. */
export interface UnusedWindow {
  readonly code: string;
  /** Among the control's windows. */
  readonly index: number;
  /** It closes before anyone arrives, opens too late to finish by the cutoff, or others give as much all the while. */
  readonly reason: "too-early" | "too-late" | "covered";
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
  readonly cause?: NoRouteCause;
}

export interface LimitResult {
  readonly timeLimit: Seconds;
  readonly solution: Solution | null;
}

/** The answers so far. Lists fill up, and optional parts appear, as the check goes on. */
export interface CourseCheck {
  readonly best: Solution;
  /** Everything at its highest value, with the bonuses of groups but none for being early. */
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
  /** One for each group that has a bonus. */
  readonly bonuses: readonly BonusWorth[];
  readonly caps: readonly CapEffect[];
  readonly unusedWindows: readonly UnusedWindow[];
  /** Where some controls are compulsory: the best route if none were. */
  readonly withoutCompulsory?: Solution;
  /** Where there is a bonus for being early: whether a runner of the field, or at the event's pace, can earn any. */
  readonly earlyBonus?: { readonly isInReach: boolean; readonly isProven: boolean };
  readonly isComplete: boolean;
}
