// A vector map as plain marks, each in one colour. Units are as in vectorMap.ts.
import type { Box, Point } from "../../../geo/plane";
import type { Scatter, Stroke, TextPart } from "../mapSymbol";
import type { MapColour, MapText, Path } from "../vectorMap";

/** Sharper corners are bevelled. In widths of the line, as canvas and PDF count it. */
export const mitreLimit = 3;

/** How far straight pieces may stray from a curve: half a pixel where a millimetre fills 150. */
export const curveTolerance = 0.003;

export interface Shape {
  readonly paths: readonly Path[];
  /** Without one, the paths are filled even-odd. */
  readonly stroke?: Omit<Stroke, "colour">;
}

/** What a figure has in one colour, around its own origin. */
export interface Stencil {
  readonly colour: number;
  readonly shapes: readonly Shape[];
  /** Around the whole figure, in all its colours. */
  readonly box: Box;
  /** No ink lies farther from the origin. */
  readonly reach: number;
  /** What painting a copy costs: the points of its shapes, and more if it is large. */
  readonly points: number;
  /** Roughly how many square millimetres they cover. */
  readonly inkedArea: number;
}

/** Rows that fill an area. One of them passes through the origin. */
interface Pattern {
  readonly outline: readonly Path[];
  readonly origin: Point;
  readonly angle: number;
  readonly spacing: number;
}

export interface Hatching extends Pattern {
  readonly kind: "hatching";
  readonly width: number;
}

export interface Scattering extends Pattern, Pick<Scatter, "distanceInRow" | "figureAngle" | "atOutline"> {
  readonly kind: "scattering";
  readonly stencil: Stencil;
}

/** It is set by the painter, who alone knows how wide its letters are. */
export interface Writing {
  readonly kind: "writing";
  readonly text: MapText;
  readonly type: TextPart;
  /** One point, or the line that the text follows. */
  readonly path: Path;
  readonly angle: number;
  /** Where this is given, the letters are outlined and not filled. */
  readonly haloWidth?: number;
}

/** No ink of a mark lies outside its box. */
export type Mark = { readonly box: Box } & (
  | ({ readonly kind: "shape" } & Shape)
  /** `places` holds the x, y and angle of each copy in turn. */
  | { readonly kind: "stamps"; readonly stencil: Stencil; readonly places: readonly number[] }
  | Hatching
  | Scattering
  | Writing
);

export interface Layer {
  readonly colour: MapColour;
  readonly marks: readonly Mark[];
}

export interface Drawing {
  /** The part of the paper that is shown. */
  readonly box: Box;
  /** From the bottom to the top. */
  readonly layers: readonly Layer[];
  readonly credit?: string;
  /** What is not drawn as the file says. */
  readonly notes: readonly string[];
}
