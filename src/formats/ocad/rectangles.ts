// A rectangle is a frame, which may have round corners, or be ruled into numbered boxes to punch in.
import { lengthBetween, type Point } from "../../geo/plane";
import type { LinePart } from "../vector/mapSymbol";
import { pointFlags, type Path } from "../vector/vectorMap";
import { pathOfPoints } from "./ocadPaths";
import { strokeOf, styleBits } from "./symbols/ocadFigure";
import type { SymbolSource } from "./symbols/symbolSource";
import { millimetresPerPoint } from "./symbols/textParts";

interface Boxes {
  readonly colour: number;
  readonly width: number;
  readonly height: number;
  readonly labelSize: number;
  readonly isNumbered: boolean;
  readonly isFromBottom: boolean;
  /** The last few are for reserve, and have a text in place of a number. */
  readonly reserves: number;
  readonly reserveText: string;
}

export interface Rectangle {
  readonly radius: number;
  readonly boxes?: Boxes;
}

const fields = {
  colour: 0,
  width: 2,
  radius: 4,
  flags: 6,
  boxWidth: 8,
  boxHeight: 10,
  reserves: 16,
  reserveText: 18,
  labelSize: 58,
};
/** How far a handle lies from the corner that its curve rounds, in radii. */
const handleShare = 0.4477;
/** A punch card has about ten a side. This keeps a damaged size from making millions. */
const mostBoxesASide = 50;
/** Millimetres from a box's top left corner to its number. */
const labelMargin = 0.5;
const oldLabelPoints = 15;

export function rectangleOf(source: SymbolSource): { parts: LinePart[]; rectangle: Rectangle } {
  const { file, body } = source;
  const stroke = strokeOf(
    source,
    body.short(fields.colour),
    body.millimetres(fields.width),
    styleBits.mitred,
  );
  const flags = body.short(fields.flags);
  const [width, height] = [body.millimetres(fields.boxWidth), body.millimetres(fields.boxHeight)];
  const boxes =
    stroke && flags & 1 && width > 0 && height > 0
      ? {
          colour: stroke.colour,
          width,
          height,
          labelSize:
            ((file.version >= 10 && body.unsignedShort(fields.labelSize) / 10) || oldLabelPoints) *
            millimetresPerPoint,
          // Numbers could not be turned off before version 10, which gave their bit a new meaning.
          isNumbered: file.version < 10 || (flags & 2) !== 0,
          isFromBottom: (flags & (file.version < 10 ? 2 : 4)) !== 0,
          reserves: body.short(fields.reserves),
          reserveText: file.decode(body.shortName(fields.reserveText).subarray(0, 3)),
        }
      : undefined;
  return {
    parts: stroke ? [{ kind: "line", stroke }] : [],
    rectangle: { radius: body.millimetres(fields.radius), boxes },
  };
}

function towards(from: Point, to: Point, length: number): Point {
  const share = length / (lengthBetween(from, to) || 1);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

export function frameOf(corners: readonly Point[], { radius: wanted }: Rectangle): Path {
  const radius = Math.min(
    wanted,
    lengthBetween(corners[0], corners[1]) / 2,
    lengthBetween(corners[1], corners[2]) / 2,
  );
  if (radius === 0) return pathOfPoints([...corners, corners[0]], true);
  const points = corners.flatMap((corner, index) => {
    const [before, after] = [corners[(index + 3) % 4], corners[(index + 1) % 4]];
    return [
      towards(corner, before, radius),
      towards(corner, before, handleShare * radius),
      towards(corner, after, handleShare * radius),
      towards(corner, after, radius),
    ];
  });
  const flags = [...corners.flatMap(() => [0, pointFlags.handle, pointFlags.handle, 0]), 0];
  return { ...pathOfPoints([...points, points[0]], true), flags };
}

/** The lines between the boxes, and each box's label by its top left. The corners go anticlockwise from bottom left. */
export function rulingOf(
  corners: readonly Point[],
  boxes: Boxes,
): { lines: Path[]; labels: { at: Point; content: string }[] } {
  const [bottomLeft, , topRight, topLeft] = corners;
  const [width, height] = [lengthBetween(topLeft, topRight), lengthBetween(topLeft, bottomLeft)];
  const [columns, rows] = [width / boxes.width, height / boxes.height].map((count) =>
    Math.min(mostBoxesASide, Math.max(1, Math.round(count))),
  );
  const at = (column: number, row: number, margin = 0): Point => {
    const across = towards(topLeft, topRight, (column * width) / columns + margin);
    const down = towards(topLeft, bottomLeft, (row * height) / rows + margin);
    return { x: across.x + down.x - topLeft.x, y: across.y + down.y - topLeft.y };
  };
  const upTo = (count: number): number[] => [...Array(count).keys()];
  const lines = [
    ...upTo(columns - 1).map((column) => pathOfPoints([at(column + 1, 0), at(column + 1, rows)])),
    ...upTo(rows - 1).map((row) => pathOfPoints([at(0, row + 1), at(columns, row + 1)])),
  ];
  const labels = upTo(boxes.isNumbered ? columns * rows : 0).map((box) => {
    const row = Math.floor(box / columns);
    return {
      at: at(box % columns, boxes.isFromBottom ? rows - 1 - row : row, labelMargin),
      content: box < columns * rows - boxes.reserves ? String(box + 1) : boxes.reserveText,
    };
  });
  return { lines, labels };
}
