import type { Seconds } from "../event/event";

/** Of a control or of its prize. A missing end is open-ended. */
export interface TimeWindow {
  readonly opens?: Seconds;
  readonly closes?: Seconds;
}

export type WindowState = "not-yet-open" | "open" | "closed";

export function hasWindow({ opens = 0, closes = Infinity }: TimeWindow): boolean {
  return opens > 0 || closes < Infinity;
}

/** Both ends of a window count. */
export function windowStateAt({ opens = 0, closes = Infinity }: TimeWindow, time: Seconds): WindowState {
  return time < opens ? "not-yet-open" : time > closes ? "closed" : "open";
}
