import type { Control, Seconds } from "./event";
import { limits } from "./limits";

export type WindowEnd = "opens" | "closes";

/** Where one end of a window may go without crossing the other. Opening at 0 is being open-ended. */
export function settleEnd(control: Control, end: WindowEnd, moment: Seconds): Seconds | undefined {
  const [earliest, latest] = end === "opens" ? [0, control.closes] : [control.opens, undefined];
  const settled = Math.min(Math.max(moment, earliest ?? 0), latest ?? limits.seconds);
  return end === "opens" && settled === 0 ? undefined : settled;
}

/** An end dragged to a moment, snapped to `step`. Dragged off the axis, it is open-ended. */
export function draggedEnd(
  control: Control,
  end: WindowEnd,
  moment: number,
  axis: { readonly step: Seconds; readonly end: Seconds },
): Seconds | undefined {
  const snapped = Math.round(moment / axis.step) * axis.step;
  if (end === "closes" && snapped >= axis.end) return undefined;
  return settleEnd(control, end, Math.min(snapped, axis.end));
}

/** An end moved to the next multiple of `step`. A missing closing time comes in at the time limit. */
export function steppedEnd(
  control: Control,
  end: WindowEnd,
  step: Seconds,
  timeLimit: Seconds,
): Seconds | undefined {
  if (end === "closes" && control.closes === undefined) {
    return step < 0 ? settleEnd(control, end, timeLimit) : undefined;
  }
  return settleEnd(control, end, (Math.floor((control[end] ?? 0) / step) + 1) * step);
}
