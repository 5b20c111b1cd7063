import type { Position } from "../../event/event";
import type { Point } from "../../geo/plane";

/** Pixels from `left` and `top` up to, but not including, `right` and `bottom`. */
export type PixelWindow = readonly [left: number, top: number, right: number, bottom: number];

/** Heights as a source stores them: pixels, in blocks that can be read one at a time. */
export interface HeightRaster {
  /** To begin a message with. */
  readonly name: string;
  /** Kept with the event. */
  readonly credit: string;
  readonly width: number;
  readonly height: number;
  readonly blockWidth: number;
  readonly blockHeight: number;
  /** Pixel centres lie at whole numbers. NaN where the source's grid does not reach. */
  pixelOf(position: Position): Point;
  /** Why no place may lie on it, for a message. */
  readonly hint: string;
  /** Why it may have no data at any place, for a message. */
  readonly whyMissing?: string;
  /** The height of a stored zero, if the source may use that for missing data without saying so. */
  readonly zero?: number;
  /** Why the heights may lie in the wrong place. */
  readonly doubt?: string;
  /** Metres, row by row, for a window inside one block. NaN is missing data. */
  read(window: PixelWindow): Promise<ArrayLike<number>>;
}

export interface Watching {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (share: number) => void;
}

/** Each pixel reaches half a pixel from its centre. */
export function isOnRaster({ width, height }: HeightRaster, { x, y }: Point): boolean {
  return x >= -0.5 && x <= width - 0.5 && y >= -0.5 && y <= height - 0.5;
}
