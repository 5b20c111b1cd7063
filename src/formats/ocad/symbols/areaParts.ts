import type { Hatch, Scatter, SymbolPart } from "../../vector/mapSymbol";
import { readFigure } from "./ocadFigure";
import type { SymbolSource } from "./symbolSource";

const area = { border: 0, oldIsFilled: 2, colour: 4, isFilled: 18, hasBorder: 19 };
const hatch = { count: 6, colour: 8, width: 10, spacing: 12, angles: [14, 16] };
const pattern = { mode: 20, atOutline: 21, width: 22, height: 24, angle: 26 };
const staggered = 2;
const atOutlines = ["cut", "allInside", "middleInside", "partInside"] as const;

function hatchesOf({ file, body, colour: colourOf }: SymbolSource): Hatch[] {
  const [count, width] = [body.short(hatch.count), body.millimetres(hatch.width)];
  const colour = count > 0 && width > 0 ? colourOf(body.short(hatch.colour)) : undefined;
  if (colour === undefined) return [];
  // Version 8 gives the room between two lines. Lines that overlap look like lines that touch.
  const spacing = Math.max(width, body.millimetres(hatch.spacing) + (file.version === 8 ? width : 0));
  return hatch.angles.slice(0, count).map((at) => ({
    kind: "hatch",
    colour,
    width,
    spacing,
    angle: body.angle(at),
    offset: 0,
    isTurnable: true,
  }));
}

function scattersOf(source: SymbolSource): Scatter[] {
  const { file, body } = source;
  const mode = body.byte(pattern.mode);
  const [width, height] = [body.millimetres(pattern.width), body.millimetres(pattern.height)];
  if (mode === 0 || width === 0 || height === 0) return [];
  const sizeAt = file.version >= 12 ? 34 : 30;
  const figure = readFigure(source, sizeAt + 2, body.unsignedShort(sizeAt));
  if (figure.length === 0) return [];
  const angle = body.angle(pattern.angle);
  const rows: Scatter = {
    kind: "scatter",
    figure,
    angle,
    // The angle turns the rows and not their figures: the standards' vineyard is upright dashes in rows at 90°.
    figureAngle: 0,
    spacing: mode === staggered ? 2 * height : height,
    offset: 0,
    distanceInRow: width,
    offsetInRow: 0,
    isTurnable: true,
    atOutline: atOutlines[file.version >= 12 ? body.byte(pattern.atOutline) & 3 : 0],
  };
  return mode === staggered ? [rows, { ...rows, offset: height, offsetInRow: width / 2 }] : [rows];
}

export function areaParts(source: SymbolSource): SymbolPart[] {
  const { file, body } = source;
  const isFilled = body.byte(file.version > 8 ? area.isFilled : area.oldIsFilled) > 0;
  const colour = isFilled ? source.colour(body.short(area.colour)) : undefined;
  const hasBorder = file.version > 8 && body.byte(area.hasBorder) > 0;
  return [
    { kind: "area", colour, patterns: [...hatchesOf(source), ...scattersOf(source)] },
    ...(hasBorder ? source.borrow(body.long(area.border), "line") : []),
  ];
}
