import { changeControls } from "../../event/edits/placeEdits";
import type { TimeOEvent } from "../../event/event";

/** An edit that a finding proposes. The label names the button and the undo step. */
export interface Fix {
  readonly label: string;
  readonly apply: (event: TimeOEvent) => TimeOEvent;
}

/** One way in which a course falls short of a good one. */
export interface Finding {
  readonly topic: "reach" | "clearing" | "lateness" | "choice" | "worth" | "field" | "waiting" | "windows"
 | "unused-windows" | "bonus" | "lost-bonus" | "early-bonus" | "cap" | "compulsory" | "floor";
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
export function pointsFix(control: Control, points: number): Fix {
  const { code } = control;
  const rise = points - highestValueOf(control);
  const values = windowsOf(control).map((window) => window.points);
  const windows = control.windows?.map((window) =>
    window.points === undefined ? window : { ...window, points: window.points + rise },
  );
  const hasOwnValue = windows?.some((window) => window.points === undefined) ?? true;
  const change = { ...(hasOwnValue && { points: control.points + rise }), ...(windows && { windows }) };
  return {
    label: new Set(values).size > 1 ? `Add ${rise} to each window of ${code}` : `Make ${code} worth ${points}`,
    apply: (event) => changeControls(event, [code], change),
  };
}
