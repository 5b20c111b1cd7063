import type { TimeOEvent } from "../event/event";
import type { TimeStyle } from "../event/times";
import type { FrameOptions } from "./map/frame";
import type { MapInk } from "./map/mapInkOf";
import type { Fonts } from "./text/Lettering";

/** All that a sheet is made from. */
export interface SheetOrder extends FrameOptions {
  readonly event: TimeOEvent;
  readonly timeStyle: TimeStyle;
  readonly fonts: Fonts;
  /** A JPEG of the event's own map that fills the frame exactly. */
  readonly mapPicture?: Uint8Array;
  /** What lies in the frame of a map that is not a picture. */
  readonly mapInks?: readonly MapInk[];
  /** By default only on white or on a street map, as an orienteering map has north lines of its own. */
  readonly hasNorthLines?: boolean;
}
