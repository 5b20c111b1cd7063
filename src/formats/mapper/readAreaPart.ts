import type { AreaPart, Hatch, Scatter } from "../vector/mapSymbol";
import type { ColourOf } from "./readColours";
import { readFigure } from "./readFigure";
import { childOf, childrenOf, isSet, lengthOf, numberOf, offsetOf, type Tag } from "./tag";

const pointPattern = 2;
const atOutlines = ["cut", "allInside", "middleInside", "partInside"] as const;

function readPattern(pattern: Tag, colourOf: ColourOf): Hatch | Scatter | undefined {
  const rows = {
    angle: 0 - numberOf(pattern, "angle"),
    spacing: lengthOf(pattern, "line_spacing"),
    offset: offsetOf(pattern, "line_offset"),
    isTurnable: isSet(pattern, "rotatable"),
  };
  if (rows.spacing === 0) return undefined;
  if (numberOf(pattern, "type") !== pointPattern) {
    const [colour, width] = [colourOf(pattern, "color"), lengthOf(pattern, "line_width")];
    return colour === undefined || width === 0 ? undefined : { kind: "hatch", ...rows, colour, width };
  }
  const figure = readFigure(childOf(pattern, "symbol"), colourOf);
  const distanceInRow = lengthOf(pattern, "point_distance");
  if (figure.length === 0 || distanceInRow === 0) return undefined;
  return {
    kind: "scatter",
    ...rows,
    figure,
    distanceInRow,
    offsetInRow: offsetOf(pattern, "offset_along_line"),
    figureAngle: 0,
    atOutline: atOutlines[numberOf(pattern, "no_clipping")] ?? "cut",
  };
}

export function readAreaPart(area: Tag, colourOf: ColourOf): AreaPart {
  return {
    kind: "area",
    colour: colourOf(area, "inner_color"),
    patterns: childrenOf(area, "pattern").flatMap((pattern) => readPattern(pattern, colourOf) ?? []),
  };
}
