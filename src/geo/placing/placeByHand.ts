import type { Metres, Position } from "../../event/event";
import { InputError } from "../../event/InputError";
import { distance } from "../distance";
import { moveCorners, type Corners } from "./corners";
import { fitAtScale, fitPoints, metresPerPixel, type Fit, type Match } from "./fitPoints";

export type HandMethod = "points" | "scale" | "distance";

/** What the user has given so far. */
export interface Measures {
  readonly matches: readonly Partial<Match>[];
  readonly mayStretch?: boolean;
  readonly scale?: number;
  readonly dotsPerInch?: number;
  /** The drawing is in metres already, as a map is whose file gives its scale. */
  readonly isTrueToScale?: boolean;
  readonly ends: readonly (Metres | undefined)[];
  /** Between the two ends. */
  readonly metres?: number;
}

export interface HandPlacing extends Fit {
  readonly sheets: readonly Corners[];
  /** How many matches it rests on. With none, the bottom left corner is at 0, 0. */
  readonly matchCount: number;
}

const isWhole = (match: Partial<Match>): match is Match => match.from !== undefined && match.to !== undefined;

function scaleFrom(
  method: HandMethod,
  { scale, dotsPerInch, isTrueToScale, ends: [first, second], metres }: Measures,
): number | undefined {
  if (isTrueToScale) return 1;
  if (method === "scale") return scale && dotsPerInch && metresPerPixel(scale, dotsPerInch);
  if (!first || !second || !metres) return undefined;
  if (distance(first, second) < 1) throw new InputError("The two ends are in the same place.");
  return metres / distance(first, second);
}

/** Where a drawing lies by the user's measures. Undefined while there are too few. */
export function placeByHand(
  drawing: readonly Corners<Metres>[],
  method: HandMethod,
  measures: Measures,
): HandPlacing | undefined {
  const matches = measures.matches.slice(0, method === "points" ? 3 : 1).filter(isWhole);
  const scale = method === "points" ? undefined : scaleFrom(method, measures);
  if (method === "points" ? matches.length < 2 : !scale) return undefined;
  const origin: Position = { x: 0, y: 0 };
  const fit = scale
    ? fitAtScale(matches[0] ?? { from: drawing[0][3], to: origin }, scale)
    : fitPoints(matches, measures.mayStretch);
  return {
    ...fit,
    sheets: drawing.map((corners) => moveCorners(corners, fit.place)),
    matchCount: matches.length,
  };
}
