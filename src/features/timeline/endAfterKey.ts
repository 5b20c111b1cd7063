import type { KeyboardEvent } from "react";
import type { Control, Seconds } from "../../event/event";
import { settleEnd, steppedEnd, type WindowEnd } from "../../event/windowEnds";

const arrowDirections = new Map([
  ["ArrowLeft", -1],
  ["ArrowDown", -1],
  ["ArrowRight", 1],
  ["ArrowUp", 1],
]);

/**
 * Where a key takes the end of a window, or undefined for a key that does not move it. Arrows step by
 * a minute, or by 10 seconds with Shift, and the page keys by 10 minutes.
 */
export function endAfterKey(
  { key, shiftKey, altKey, ctrlKey, metaKey }: KeyboardEvent,
  control: Control,
  end: WindowEnd,
  timeLimit: Seconds,
): { moment: Seconds | undefined } | undefined {
  if (altKey || ctrlKey || metaKey) return undefined;
  const direction = arrowDirections.get(key);
  if (direction) return { moment: steppedEnd(control, end, direction * (shiftKey ? 10 : 60), timeLimit) };
  switch (key) {
    case "PageUp":
      return { moment: steppedEnd(control, end, 600, timeLimit) };
    case "PageDown":
      return { moment: steppedEnd(control, end, -600, timeLimit) };
    case "Home":
      return { moment: settleEnd(control, end, 0) };
    case "End":
      return { moment: end === "opens" ? (control.closes ?? timeLimit) : undefined };
    case "Delete":
    case "Backspace":
      return { moment: undefined };
    default:
      return undefined;
  }
}
