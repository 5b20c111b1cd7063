import type { Seconds } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { axisTicks } from "../../report/timeAxis";

/** What every part of the timeline needs to place and name a moment. */
export interface Axis {
  readonly end: Seconds;
  /** Pixels. */
  readonly length: number;
  readonly timeLimit: Seconds;
  readonly style: TimeStyle;
  /** Pixels from the left of the plot. */
  readonly xOf: (moment: Seconds) => number;
}

/** As many ticks as leave room for the longest label. */
export function ticksOf({ end, length, style }: Axis): Seconds[] {
  return axisTicks(end, length, style.format(end).length * 7 + 20);
}
