import type { Dashes, Figure, LinePart, Repeats } from "../../vector/mapSymbol";
import { slotBytes } from "../ocadLayouts";
import type { OcadRecord } from "../OcadRecord";
import { readFigure, strokeOf, styleBits } from "./ocadFigure";
import type { SymbolSource } from "./symbolSource";

const main = { colour: 0, width: 2, style: 4, fromStart: 6, toEnd: 8 };
/**
 * A line is an end length, some main lengths and an end length, with the main gap between them. Each length may
 * have a gap in its own middle. Main ornaments stand in the main gaps, even where those have no width.
 */
const rhythm = {
  length: 10,
  endLength: 12,
  gap: 14,
  innerGap: 16,
  endInnerGap: 18,
  leastCount: 20,
  perSpot: 22,
  inSpot: 24,
};
const double = { mode: 26, flags: 28, fillColour: 30, width: 36, dash: 42, gap: 44 };
const edges = [
  { side: "left", colour: 32, width: 38, dashedFromMode: 2 },
  { side: "right", colour: 34, width: 40, dashedFromMode: 3 },
] as const;
const fillDashedFromMode = 4;
const framing = { colour: 58, width: 60, style: 62 };
const ornaments = { sizes: 64, switches: 74, figures: 76 };
/** For each ornament in turn, the bit that switches it on from version 11. The main one is always on. */
const ornamentBits = [0, 8, 4, 2, 1];
/** More than any symbol has, so that a damaged count costs little. */
const mostPerSpot = 50;

function dashesOf(body: OcadRecord): Dashes | undefined {
  const [length, endLength, gap, innerGap, endInnerGap] = [
    rhythm.length,
    rhythm.endLength,
    rhythm.gap,
    rhythm.innerGap,
    rhythm.endInnerGap,
  ].map((at) => body.millimetres(at));
  const isSplit = innerGap > 0 && innerGap < length;
  if (length === 0 || (gap === 0 && !isSplit)) return undefined;
  if (gap > 0) {
    const dash = isSplit ? (length - innerGap) / 2 : length;
    const gapInGroup = isSplit ? innerGap : 0;
    return { length: dash, gap, inGroup: isSplit ? 2 : 1, gapInGroup, endShare: endLength / length };
  }
  // Without a main gap, the halves of two neighbouring lengths join into one dash.
  const dash = length - innerGap;
  const endDash =
    endInnerGap > 0 && endInnerGap < endLength ? (endLength - endInnerGap) / 2 : endLength + dash / 2;
  return { length: dash, gap: innerGap, inGroup: 1, gapInGroup: 0, endShare: endDash / dash };
}

function repeatsOf(body: OcadRecord, figure: Figure = [], between?: Figure): Repeats | undefined {
  const gap = body.millimetres(rhythm.gap);
  const spacing = body.millimetres(rhythm.length) + gap;
  if (spacing === 0 || (figure.length === 0 && !between)) return undefined;
  return {
    figure,
    ...(between && { between }),
    spacing,
    endLength: body.millimetres(rhythm.endLength) + gap / 2,
    perSpot: Math.min(mostPerSpot, Math.max(1, body.short(rhythm.perSpot))),
    distanceInSpot: body.millimetres(rhythm.inSpot),
    isAtLeastOne: body.short(rhythm.leastCount) >= 0,
    onDashes: gap > 0 ? "gap" : "dash",
  };
}

/** The main, secondary, corner, start and end ornaments, which follow one another. */
function ornamentsOf(source: SymbolSource): (Figure | undefined)[] {
  let at = ornaments.figures;
  const switches = source.file.version >= 11 ? source.body.byte(ornaments.switches) : ~0;
  return ornamentBits.map((bit, index) => {
    const slots = source.body.unsignedShort(ornaments.sizes + 2 * index);
    const figure = readFigure(source, at, slots);
    at += slotBytes * slots;
    return figure.length > 0 && (switches & bit) === bit ? figure : undefined;
  });
}

function endsOf(body: OcadRecord): Pick<LinePart, "taper" | "inset"> {
  const lengths = { start: body.millimetres(main.fromStart), end: body.millimetres(main.toEnd) };
  if (lengths.start + lengths.end === 0) return {};
  return body.short(main.style) & styleBits.tapered ? { taper: lengths } : { inset: lengths };
}

function mainLine(source: SymbolSource): LinePart[] {
  const { body } = source;
  const stroke = strokeOf(
    source,
    body.short(main.colour),
    body.millimetres(main.width),
    body.short(main.style),
  );
  const [figure, between, atCorners, atStart, atEnd] = ornamentsOf(source);
  const drawn = { stroke, repeats: repeatsOf(body, figure, between), atCorners, atStart, atEnd };
  return Object.values(drawn).some(Boolean)
    ? [{ kind: "line", ...drawn, dashes: dashesOf(body), ...endsOf(body) }]
    : [];
}

function doubleLine(source: SymbolSource): LinePart[] {
  const { body } = source;
  const mode = body.short(double.mode);
  if (mode <= 0) return [];
  const [inner, length, gap] = [double.width, double.dash, double.gap].map((at) => body.millimetres(at));
  const dashesFrom = (lowestMode: number): Dashes | undefined =>
    mode >= lowestMode && length > 0 && gap > 0
      ? { length, gap, inGroup: 1, gapInGroup: 0, endShare: 1 }
      : undefined;
  const fillWidth = body.short(double.flags) & 1 ? inner : 0;
  const fill = strokeOf(source, body.short(double.fillColour), fillWidth, styleBits.mitred);
  const sides = edges.map(({ side, colour, width, dashedFromMode }): LinePart => ({
    kind: "line",
    stroke: strokeOf(source, body.short(colour), body.millimetres(width), styleBits.mitred),
    edge: { side, distance: (inner + body.millimetres(width)) / 2 },
    dashes: dashesFrom(dashedFromMode),
  }));
  const parts: LinePart[] = [
    { kind: "line", stroke: fill, dashes: dashesFrom(fillDashedFromMode) },
    ...sides,
  ];
  return parts.filter(({ stroke }) => stroke);
}

function framingLine(source: SymbolSource): LinePart[] {
  const { body } = source;
  const stroke = strokeOf(
    source,
    body.short(framing.colour),
    body.millimetres(framing.width),
    body.short(framing.style),
  );
  return stroke ? [{ kind: "line", stroke }] : [];
}

export function lineParts(source: SymbolSource): LinePart[] {
  return [...mainLine(source), ...doubleLine(source), ...framingLine(source)];
}
