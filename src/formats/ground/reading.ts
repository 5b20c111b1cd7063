import type { Position } from "../../event/event";
import type { MapGround, MapStyle, SymbolMeaning } from "../../event/ground";

export interface GroundReading {
  readonly ground: MapGround;
  /** What the user should know, such as that the picture was coarsened. */
  readonly notes: readonly string[];
}

export interface ReadingOptions {
  /** Left out, it is judged from the map. */
  readonly style?: MapStyle;
  /** Those of the event, which help to tell white forest from the margin. */
  readonly places?: readonly Position[];
  /** By the symbol's name. Only a map's symbols need them while it is read: they decide what covers what. */
  readonly corrections?: ReadonlyMap<string, SymbolMeaning>;
  readonly onProgress?: (share: number) => void;
}
