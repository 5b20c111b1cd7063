import type { Control } from "../../event/event";

export interface WindowMoment {
  readonly state: "not-yet-open" | "open" | "closed";
  /** The share of an open window that is left, from 1 down to 0. Undefined where it never closes. */
  readonly left?: number;
}

/** How a control's window stands. It is open through the whole of its last second, as the clock shows it. */
export function windowAt({ opens = 0, closes }: Control, time: number): WindowMoment {
  if (time < opens) return { state: "not-yet-open" };
  if (closes === undefined) return { state: "open" };
  if (Math.floor(time) > closes) return { state: "closed" };
  return { state: "open", left: (closes + 1 - time) / (closes + 1 - opens) };
}

export function countOpen(controls: readonly Control[], time: number): number {
  return controls.filter((control) => windowAt(control, time).state === "open").length;
}
