import type { TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { limits } from "../limits";
import { codesOf } from "../places";
import { mapControls, withPoints } from "./windowEdits";

export type PointsScheme = "tens-down" | "tens-up";

/** The one whole number in a code such as 57 or A57. */
export function numberInCode(code: string): number | undefined {
  const digits = /^\D*(\d+)\D*$/.exec(code)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * Rounds each code to tens for its points: 57 is worth 50 or 60. Without `codes`, every control
 * changes, in all its windows. A control whose code holds no number keeps its points.
 */
export function pointsFromCodes(
  event: TimeOEvent,
  scheme: PointsScheme,
  codes?: readonly string[],
): TimeOEvent {
  const round = scheme === "tens-down" ? Math.floor : Math.ceil;
  return mapControls(event, codes ?? codesOf(event.controls), (control) => {
    const number = numberInCode(control.code);
    if (number === undefined) return control;
    const points = round(number / 10) * 10;
    if (points > limits.points) {
      const most = limits.points.toLocaleString("en");
      throw new InputError(`Control ${control.code} would be worth more than the limit of ${most} points.`);
    }
    return withPoints(control, points);
  });
}
