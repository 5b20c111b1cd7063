// A map as its maker drew it, whichever program saved it. Lengths are millimetres on paper, with y downwards.
// Angles are radians, clockwise. A colour is a place in `VectorMap.colours`.
import type { Metres } from "../../event/event";
import type { Point, Size } from "../../geo/plane";
import type { MapSymbol } from "./mapSymbol";

export interface MapColour {
  readonly name: string;
  /** Each from 0 to 1. */
  readonly cmyk: readonly [number, number, number, number];
  /** On screen: "#rrggbb". */
  readonly screen: string;
  readonly opacity: number;
}

/** What a point of a path can be. They are bits, so a point may be several. */
export const pointFlags = {
  /** One of the two Bézier handles between two points that the path goes through. */
  handle: 1,
  /** Dashes and ornaments are laid out anew from here, and a corner ornament stands here. */
  corner: 2,
  /** As a corner, but in the middle of a dash. */
  dash: 4,
  /** No line is drawn from here to the next point. An area keeps its outline. */
  gap: 8,
  /** The same for one edge of a double line, as seen along the path. */
  noLeftEdge: 16,
  noRightEdge: 32,
} as const;

/** A line, or one ring of an area. */
export interface Path {
  /** The x and y of each point in turn. A closed path ends on its first point. */
  readonly coordinates: readonly number[];
  /** The `pointFlags` of each point. Handles come in twos, and never first or last. */
  readonly flags: readonly number[];
  readonly isClosed: boolean;
}

export interface MapText {
  /** Lines are parted by "\n". */
  readonly content: string;
  readonly across: "left" | "centre" | "right";
  /** "baseline" is that of the first line. */
  readonly down: "baseline" | "top" | "middle" | "bottom";
  /** Text in a box wraps, and is aligned within it. The object's point is then the box's middle. */
  readonly box?: Size;
}

export interface MapObject {
  /** A place in `VectorMap.symbols`. */
  readonly symbol: number;
  /**
   * A point symbol or a text has one path of one point, and a text along a line has that line.
   * The rings of an area are filled even-odd.
   */
  readonly paths: readonly Path[];
  /** Of a point symbol, a text, or an area's patterns. It is 0 where the symbol does not turn. */
  readonly angle: number;
  /** Where an area's patterns are laid out from. Left out, it is the paper's origin. */
  readonly patternOrigin?: Point;
  readonly text?: MapText;
}

/** Where the paper lies in a grid of metres east and north. */
export interface Georeference {
  /** The grid position of the paper's origin. */
  readonly origin: Metres;
  /** From grid north to the top of the paper, clockwise. */
  readonly angle: number;
  /** Metres of the grid to a millimetre of paper. */
  readonly metresPerMillimetre: number;
  /** An EPSG code or a proj string. Left out where the file has grid figures, but names no grid that is known. */
  readonly system?: number | string;
}

export interface VectorMap {
  /** Such as "OCAD 12". */
  readonly format: string;
  /** 4000 for 1:4,000. */
  readonly scale: number;
  /** Left out where the map is on paper only. */
  readonly georeference?: Georeference;
  /** The first lies on top. */
  readonly colours: readonly MapColour[];
  readonly symbols: readonly MapSymbol[];
  /** In the file's order, without those that are deleted or hidden one by one, or whose symbol is unknown. */
  readonly objects: readonly MapObject[];
  /** Those of the file that are not deleted, whether they are drawn or not. */
  readonly objectCount: number;
  /** What the file's maker asks to be shown and printed with the map. */
  readonly credit?: string;
  /** What is wrong or left out, such as objects of an unknown symbol. */
  readonly notes: readonly string[];
  /** What is as it should be: most maps name photographs and the like that they were traced from. */
  readonly remarks?: readonly string[];
}
