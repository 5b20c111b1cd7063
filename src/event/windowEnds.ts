import type { ControlWindow, Seconds } from "./event";
import { limits } from "./limits";

export type WindowEnd = "opens" | "closes";

/** Where one end of a window may go without crossing the other. Opening at 0 is being open-ended. */
export function settleEnd(window: ControlWindow, end: WindowEnd, moment: Seconds): Seconds | undefined {
  const [earliest, latest] = end === "opens" ? [0, window.closes] : [window.opens, undefined];
  const settled = Math.min(Math.max(moment, earliest ?? 0), latest ?? limits.seconds);
  return end === "opens" && settled === 0 ? undefined : settled;
}

/** An end dragged to a moment, snapped to `step`. Dragged off the axis, it is open-ended. */
export function draggedEnd(
  window: ControlWindow,
  end: WindowEnd,
  moment: number,
  axis: { readonly step: Seconds; readonly end: Seconds },
): Seconds | undefined {
  const snapped = Math.round(moment / axis.step) * axis.step;
  if (end === "closes" && snapped >= axis.end) return undefined;
  return settleEnd(window, end, Math.min(snapped, axis.end));
}

/** An end moved to the next multiple of `step`. A missing closing time comes in at the time limit. */
export function steppedEnd(
  window: ControlWindow,
  end: WindowEnd,
  step: Seconds,
  timeLimit: Seconds,
): Seconds | undefined {
  if (end === "closes" && window.closes === undefined) {
    return step < 0 ? settleEnd(window, end, timeLimit) : undefined;
  }
  return settleEnd(window, end, (Math.floor((window[end] ?? 0) / step) + 1) * step);
}

/** Both ends of a window. A missing one is open-ended. */
export type WindowEnds = Pick<ControlWindow, WindowEnd>;

/** A window moved whole, to open at `moment` or as near as it can by `latest`. One that never closes has no length to keep. */
export function shiftedWindow(
  window: WindowEnds,
  moment: Seconds,
  latest: Seconds = limits.seconds,
): WindowEnds {
  if (window.closes === undefined) return { opens: settleEnd(window, "opens", moment), closes: undefined };
  const length = window.closes - (window.opens ?? 0);
  const opens = Math.max(0, Math.min(moment, Math.max(latest, window.closes) - length));
  return { opens: opens || undefined, closes: opens + length };
}
