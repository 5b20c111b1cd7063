import type { Dashes, Figure, LinePart, Repeats } from "../vector/mapSymbol";
import type { ColourOf } from "./readColours";
import { readFigure, readStroke } from "./readFigure";
import { childOf, childrenOf, isSet, lengthOf, numberOf, offsetOf, type Tag } from "./tag";

const [pointedCap, roundJoin] = [3, 2];

/** Any other placement means that a dashed line has no ornaments. */
const placements = ["dash", "group", "gap"] as const;

/** Real symbols have up to four dashes in a group, or ornaments in a spot. */
const mostTogether = 100;

const countOf = (tag: Tag, name: string): number =>
  Math.min(mostTogether, Math.round(numberOf(tag, name, 1)));

/** Of a line or a border. */
function readDashes(tag: Tag): Dashes | undefined {
  const length = lengthOf(tag, "dash_length");
  if (!isSet(tag, "dashed") || length === 0) return undefined;
  const inGroup = Math.max(1, countOf(tag, "dashes_in_group"));
  return {
    length,
    gap: lengthOf(tag, "break_length"),
    inGroup,
    gapInGroup: inGroup > 1 ? lengthOf(tag, "in_group_break_length") : 0,
    endShare: inGroup === 1 && isSet(tag, "half_outer_dashes") ? 0.5 : 1,
  };
}

function readRepeats(line: Tag, figure: Figure | undefined, isDashed: boolean): Repeats | undefined {
  const perSpot = countOf(line, "mid_symbols_per_spot");
  const onDashes = placements[numberOf(line, "mid_symbol_placement")];
  const distanceInSpot = perSpot > 1 ? lengthOf(line, "mid_symbol_distance") : 0;
  // Mapper measures from the last figure of one spot to the first of the next.
  const spot = (perSpot - 1) * distanceInSpot;
  const spacing = lengthOf(line, "segment_length") + spot;
  if (!figure || perSpot < 1 || (isDashed ? !onDashes : spacing === 0)) return undefined;
  return {
    figure,
    spacing,
    endLength: lengthOf(line, "end_length") + spot / 2,
    perSpot,
    distanceInSpot,
    isAtLeastOne: isSet(line, "show_at_least_one_symbol"),
    onDashes: onDashes ?? "dash",
  };
}

/** Before version 0.9 a line had no offsets, and one length for both pointed ends. */
function readEnds(line: Tag): Pick<LinePart, "taper" | "inset"> {
  const isPointed = numberOf(line, "cap_style") === pointedCap;
  const older = isPointed ? lengthOf(line, "pointed_cap_length") : 0;
  const [start, end] = ["start_offset", "end_offset"].map((name) =>
    line.attributes[name] === undefined ? older : lengthOf(line, name),
  );
  if (start === 0 && end === 0) return {};
  return isPointed ? { taper: { start, end } } : { inset: { start, end } };
}

/** One border stands for both sides. It breaks where the main line does. */
function readEdges(line: Tag, { dashes, inset }: LinePart, colourOf: ColourOf): LinePart[] {
  const [left, right = left] = childrenOf(childOf(line, "borders"), "border");
  const join = numberOf(line, "join_style") === roundJoin ? "round" : "mitre";
  return (["left", "right"] as const).flatMap((side) => {
    const border = side === "left" ? left : right;
    const [colour, width] = [colourOf(border, "color"), lengthOf(border, "width")];
    if (colour === undefined || width === 0) return [];
    return {
      kind: "line",
      stroke: { colour, width, cap: "flat", join },
      edge: { side, distance: lengthOf(line, "line_width") / 2 + offsetOf(border, "shift") },
      dashes: readDashes(border) ?? dashes,
      inset,
    };
  });
}

/** The main line of a `line_symbol`, and its borders. */
export function readLineParts(line: Tag, colourOf: ColourOf): LinePart[] {
  const ornament = (name: string): Figure | undefined => {
    const figure = readFigure(childOf(childOf(line, name), "symbol"), colourOf);
    return figure.length > 0 ? figure : undefined;
  };
  const dashes = readDashes(line);
  const main: LinePart = {
    kind: "line",
    stroke: readStroke(line, colourOf),
    dashes,
    ...readEnds(line),
    repeats: readRepeats(line, ornament("mid_symbol"), dashes !== undefined),
    atDashPoints: ornament("dash_symbol"),
    atStart: ornament("start_symbol"),
    atEnd: ornament("end_symbol"),
  };
  return [main, ...readEdges(line, main, colourOf)];
}
