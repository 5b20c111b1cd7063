// How the objects of a vector map look. Units are as in vectorMap.ts.
import type { Point } from "../../geo/plane";
import type { Path } from "./vectorMap";

export interface Stroke {
  readonly colour: number;
  readonly width: number;
  readonly cap: "flat" | "round" | "square";
  readonly join: "bevel" | "mitre" | "round";
}

/** A piece of a figure. The radius of a ring is to the middle of its stroke. */
export type Element =
  | { readonly kind: "dot"; readonly colour: number; readonly centre: Point; readonly radius: number }
  | {
      readonly kind: "ring";
      readonly colour: number;
      readonly centre: Point;
      readonly radius: number;
      readonly width: number;
    }
  | { readonly kind: "line"; readonly stroke: Stroke; readonly paths: readonly Path[] }
  | { readonly kind: "area"; readonly colour: number; readonly paths: readonly Path[] };

/** A small drawing around its own origin. On a line, its x axis points along the line. */
export type Figure = readonly Element[];

export interface PointPart {
  readonly kind: "point";
  readonly figure: Figure;
}

/** Dashes come in groups, mostly of one. They are stretched so that a whole number of groups fits a line. */
export interface Dashes {
  /** Of one dash. */
  readonly length: number;
  /** Between groups. */
  readonly gap: number;
  readonly inGroup: number;
  readonly gapInGroup: number;
  /** The first and the last group of a line, as a share of the others. */
  readonly endShare: number;
}

/** Figures that come again and again along a line: the tags of a fence, the dots of a wall. */
export interface Repeats {
  readonly figure: Figure;
  /** Halfway between two spots. */
  readonly between?: Figure;
  /** From spot to spot, middle to middle. It is stretched to fit. A dashed line goes by `onDashes` instead. */
  readonly spacing: number;
  /** From an end of the line to the middle of the nearest spot. */
  readonly endLength: number;
  readonly perSpot: number;
  readonly distanceInSpot: number;
  /** Even on a line that is too short for one. */
  readonly isAtLeastOne: boolean;
  /** In the middle of which a spot lies where the line is dashed. */
  readonly onDashes: "dash" | "group" | "gap";
}

export interface LinePart {
  readonly kind: "line";
  /** Left out where the line has only ornaments. */
  readonly stroke?: Stroke;
  /** An edge of a double line: the distance from the path to the middle of the stroke. */
  readonly edge?: { readonly side: "left" | "right"; readonly distance: number };
  readonly dashes?: Dashes;
  /** Lengths over which the ends narrow to a point. */
  readonly taper?: { readonly start: number; readonly end: number };
  /** Lengths by which the line stops short of its path's ends. */
  readonly inset?: { readonly start: number; readonly end: number };
  readonly repeats?: Repeats;
  /** At each point that is flagged as a corner. */
  readonly atCorners?: Figure;
  /** At each point that is flagged as a dash. */
  readonly atDashPoints?: Figure;
  readonly atStart?: Figure;
  readonly atEnd?: Figure;
}

/** Parallel rows. At an angle of 0 they run from left to right. */
interface Rows {
  readonly angle: number;
  /** From row to row, middle to middle. */
  readonly spacing: number;
  /** Of the rows from the patterns' origin, along the y axis as turned by the angle. */
  readonly offset: number;
  /** Whether it turns with the object. */
  readonly isTurnable: boolean;
}

export interface Hatch extends Rows {
  readonly kind: "hatch";
  readonly colour: number;
  readonly width: number;
}

/** Figures in rows. Staggered rows are two of these. */
export interface Scatter extends Rows {
  readonly kind: "scatter";
  readonly figure: Figure;
  readonly distanceInRow: number;
  readonly offsetInRow: number;
  /** How each figure is turned, on top of the object's angle where the pattern turns. */
  readonly figureAngle: number;
  /** Figures are cut at the outline, or each element is drawn whole where all, the middle or any of it lies inside. */
  readonly atOutline: "cut" | "allInside" | "middleInside" | "partInside";
}

export interface AreaPart {
  readonly kind: "area";
  readonly colour?: number;
  readonly patterns: readonly (Hatch | Scatter)[];
}

export interface TextPart {
  readonly kind: "text";
  readonly colour: number;
  readonly family: string;
  /** The em. */
  readonly size: number;
  readonly isBold: boolean;
  readonly isItalic: boolean;
  /** From baseline to baseline, in ems. */
  readonly lineSpacing: number;
  /** Added between letters, in ems. */
  readonly letterSpacing: number;
  /** An outline behind the letters. Half of its width shows. */
  readonly halo?: { readonly colour: number; readonly width: number };
}

export type SymbolPart = PointPart | LinePart | AreaPart | TextPart;

export interface MapSymbol {
  /** Such as "526.1". Empty for artwork. */
  readonly code: string;
  readonly name: string;
  /** It is an area if any part is. */
  readonly kind: SymbolPart["kind"];
  /** A road has three: its filling and two edges. Colours, not this order, say what lies on top. */
  readonly parts: readonly SymbolPart[];
  /** Its objects are not drawn, and are no ground. */
  readonly isHidden: boolean;
  /** A logo or the like, which has no symbol of its own in the file and is no ground. */
  readonly isArtwork?: boolean;
}
