import { changeControls } from "../../event/edits/placeEdits";
import type { TimeOEvent } from "../../event/event";

/** An edit that a finding proposes. The label names the button and the undo step. */
export interface Fix {
  readonly label: string;
  readonly apply: (event: TimeOEvent) => TimeOEvent;
}

/** One way in which a course falls short of a good one. */
export interface Finding {
  readonly topic: "reach" | "clearing" | "lateness" | "choice" | "worth" | "field" | "waiting" | "windows";
  /** A fault spoils the race for somebody; a weakness makes it duller. */
  readonly severity: "fault" | "weakness";
  readonly headline: string;
  /** The evidence, and what would change it. */
  readonly advice: string;
  readonly codes: readonly string[];
  readonly isProven: boolean;
  readonly fixes: readonly Fix[];
}

export function pointsFix(code: string, points: number): Fix {
  return {
    label: `Make ${code} worth ${points}`,
    apply: (event) => changeControls(event, [code], { points }),
  };
}
