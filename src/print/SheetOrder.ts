import type { TimeOEvent } from "../event/event";
import type { TimeStyle } from "../event/times";
import type { FrameOptions } from "./map/frame";
import type { MapInk } from "./map/mapInkOf";
import type { Fonts } from "./text/Lettering";

/** The event's own map, as far as it lies in a frame. */
export interface FramedMap {
  /** A JPEG that fills the frame exactly. */
  readonly mapPicture?: Uint8Array;
  /** A map that is not a picture. */
  readonly mapInks?: readonly MapInk[];
  /** What of the map is left out, and why. */
  readonly mapNotes?: readonly string[];
}

/** All that a sheet is made from. */
export interface SheetOrder extends FrameOptions, FramedMap {
  readonly event: TimeOEvent;
  /** The name of the course that `event` is, where there are several. */
  readonly course?: string;
  readonly timeStyle: TimeStyle;
  readonly fonts: Fonts;
  /** By default only on white or on a street map, as an orienteering map has north lines of its own. */
  readonly hasNorthLines?: boolean;
}
