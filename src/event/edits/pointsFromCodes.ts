import type { TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { limits } from "../limits";

export type PointsScheme = "tens-down" | "tens-up";

/** The one whole number in a code such as 57 or A57. */
export function numberInCode(code: string): number | undefined {
  const digits = /^\D*(\d+)\D*$/.exec(code)?.[1];
  return digits === undefined ? undefined : Number(digits);
}

/**
 * Rounds each code to tens for its points: 57 is worth 50 or 60. Without `codes`, every control
 * changes. A control whose code holds no number keeps its points.
 */
export function pointsFromCodes(
  event: TimeOEvent,
  scheme: PointsScheme,
  codes?: readonly string[],
): TimeOEvent {
  const round = scheme === "tens-down" ? Math.floor : Math.ceil;
  const chosen = codes && new Set(codes);
  const controls = event.controls.map((control) => {
    const number = numberInCode(control.code);
    if (number === undefined || chosen?.has(control.code) === false) return control;
    const points = round(number / 10) * 10;
    if (points > limits.points) {
      const most = limits.points.toLocaleString("en");
      throw new InputError(`Control ${control.code} would be worth more than the limit of ${most} points.`);
    }
    return points === control.points ? control : { ...control, points };
  });
  return controls.every((control, index) => control === event.controls[index])
    ? event
    : { ...event, controls };
}
