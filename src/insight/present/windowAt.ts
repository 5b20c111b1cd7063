import type { Control } from "../../event/event";
import { windowStateAt, type WindowState } from "../../rules/windows";

export interface WindowMoment {
  readonly state: WindowState;
  /** The share of an open window that is left, from 1 down to 0. Undefined where it never closes. */
  readonly left?: number;
}

/** How a control's window stands. It is open through the whole of its last second, as the clock shows it. */
export function windowAt({ opens = 0, closes }: Control, time: number): WindowMoment {
  const state = windowStateAt({ opens, closes }, Math.floor(time));
  if (state !== "open" || closes === undefined) return { state };
  return { state, left: (closes + 1 - time) / (closes + 1 - opens) };
}

export function countOpen(controls: readonly Control[], time: number): number {
  return controls.filter((control) => windowAt(control, time).state === "open").length;
}
