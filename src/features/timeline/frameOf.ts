import type { Seconds } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { axisTicks } from "../../report/timeAxis";
/** The timeline's measures, in pixels. */
export interface Frame {
  /** The room for codes, left of the plot. */
  readonly gutter: number;
  readonly plotLength: number;
  readonly rowHeight: number;
  /** Thin rows write their codes in two columns by turns. The thinnest have no room for any. */
  readonly density: "roomy" | "thin" | "hairline";
  /** Undefined where all the rows fit at a comfortable height. */
  readonly showsAll: boolean | undefined;
}

export const axisHeight = 24;

const narrowWidth = 600;
const tallestRow = 26;
const smallestRoomyRow = 13;
const smallestThinRow = 5.5;

/** Unless the user has chosen, all rows are shown while their codes can be read, and otherwise they scroll. */
export function frameOf(
  size: { readonly width: number; readonly height: number },
  content: { readonly rows: number; readonly hasCutoff: boolean },
  wantsAll: boolean | undefined,
): Frame {
  const isNarrow = size.width < narrowWidth;
  const fitted = Math.max(0, size.height - axisHeight - 4) / content.rows;
  const comfortable = isNarrow ? 22 : 18;
  const isLegible = fitted >= (isNarrow ? smallestRoomyRow : smallestThinRow);
  const showsAll = fitted >= comfortable ? undefined : (wantsAll ?? isLegible);
  const rowHeight = showsAll === false ? comfortable : Math.min(fitted, tallestRow);
  const gutter = isNarrow ? 56 : 72;
  return {
    gutter,
    plotLength: Math.max(1, size.width - gutter - (content.hasCutoff ? 44 : 20)),
    rowHeight,
    density: rowHeight >= smallestRoomyRow ? "roomy" : rowHeight >= smallestThinRow ? "thin" : "hairline",
    showsAll,
  };
}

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
