import { listedWindows, mapControls, withWindows } from "../../event/edits/windowEdits";
import type { Control, TimeOEvent } from "../../event/event";
import { spanOf, windowsOf } from "../../rules/windows";

/** An edit that a finding proposes. The label names the button and the undo step. */
export interface Fix {
  readonly label: string;
  readonly apply: (event: TimeOEvent) => TimeOEvent;
}

/** One way in which a course falls short of a good one. */
export interface Finding {
  readonly topic:
    | "reach"
    | "clearing"
    | "lateness"
    | "choice"
    | "worth"
    | "field"
    | "waiting"
    | "windows"
    | "unused-windows"
    | "bonus"
    | "lost-bonus"
    | "early-bonus"
    | "cap"
    | "compulsory"
    | "floor";
  /** A fault spoils the race for somebody; a weakness makes it duller. */
  readonly severity: "fault" | "weakness";
  readonly headline: string;
  /** The evidence, and what would change it. */
  readonly advice: string;
  readonly codes: readonly string[];
  readonly isProven: boolean;
  readonly fixes: readonly Fix[];
}

/** More would crowd a finding. */
export const mostFixes = 3;

export const highestValueOf = (control: Control): number => spanOf(windowsOf(control)).points;

/** `points` becomes the control's highest value, and its others rise by as much. */
function withHighestValue(control: Control, points: number): Control {
  const rise = points - highestValueOf(control);
  return withWindows(
    control,
    listedWindows(control).map((window) => ({ ...window, points: Math.max(0, window.points + rise) })),
  );
}

/** `points` becomes the control's highest value, and its others rise by as much. */
export function pointsFix(control: Control, points: number): Fix {
  const [{ code }, highest] = [control, highestValueOf(control)];
  const hasOneValue = windowsOf(control).every((window) => window.points === highest);
  return {
    label: hasOneValue ? `Make ${code} worth ${points}` : `Add ${points - highest} to each window of ${code}`,
    apply: (event) => mapControls(event, [code], (own) => withHighestValue(own, points)),
  };
}
