import { lengthBetween, type Point } from "../../geo/plane";
import type { MapObject, MapText } from "../vector/vectorMap";
import { plainText, type SymbolTable } from "./artwork";
import type { OcadFile, OcadObject } from "./OcadFile";
import { countOf, pathOfPoints, pathsOf, pointAt } from "./ocadPaths";
import { frameOf, rulingOf, type Rectangle } from "./rectangles";
import { styledStroke } from "./symbols/ocadFigure";
import type { OcadSymbol } from "./symbols/readSymbols";
import { millimetresPerPoint } from "./symbols/textParts";

/** Where version 8 says whether an object's text is in UTF-16. Later it always is. */
const oldIsWide = 3;
const ruling = { width: 0.15, labelSize: 15 * millimetresPerPoint };

const cornersOf = ({ points }: OcadObject): Point[] => [0, 1, 2, 3].map((corner) => pointAt(points, corner));

function contentOf(file: OcadFile, { head, text }: OcadObject): string {
  const typed =
    file.version > 8 || head.byte(oldIsWide) > 0 ? text.wideText() : file.decode(text.narrowText());
  return typed.replace(/\r\n?/g, "\n");
}

function textObject(
  file: OcadFile,
  object: OcadObject,
  { alignment, isAlongLine }: OcadSymbol,
  angle: number,
): Omit<MapObject, "symbol"> {
  const text: MapText = { content: contentOf(file, object), across: "left", down: "baseline", ...alignment };
  if (isAlongLine) return { paths: pathsOf(object.points, "lines").slice(0, 1), angle: 0, text };
  if (countOf(object.points) !== 4)
    return { paths: [pathOfPoints([pointAt(object.points, 0)])], angle, text };
  const [bottomLeft, bottomRight, topRight] = cornersOf(object);
  const box = { width: lengthBetween(bottomLeft, bottomRight), height: lengthBetween(bottomRight, topRight) };
  const middle = { x: (bottomLeft.x + topRight.x) / 2, y: (bottomLeft.y + topRight.y) / 2 };
  return { paths: [pathOfPoints([middle])], angle, text: { ...text, down: "top", box } };
}

function rulingObjects(
  corners: readonly Point[],
  { boxes }: Rectangle,
  angle: number,
  symbols: SymbolTable,
): MapObject[] {
  if (!boxes) return [];
  const { lines, labels } = rulingOf(corners, boxes);
  const line = symbols.placeOfArtwork({ kind: "line", stroke: styledStroke(boxes.colour, ruling.width, 0) });
  const label = symbols.placeOfArtwork(plainText(boxes.colour, ruling.labelSize));
  return [
    { symbol: line, paths: lines, angle: 0 },
    ...labels.map(({ at, content }): MapObject => ({
      symbol: label,
      paths: [pathOfPoints([at])],
      angle,
      text: { content, across: "left", down: "top" },
    })),
  ];
}

/** What one object of the file is in the model. Its symbol, and not its own type, says what shape it has. */
export function mapObjectsOf(
  file: OcadFile,
  object: OcadObject,
  symbol: number,
  symbols: SymbolTable,
): MapObject[] {
  const { head, points } = object;
  if (countOf(points) === 0) return [];
  const own = symbols.all[symbol];
  const angle = head.angle(file.layout.object.angle);
  switch (own.symbol.kind) {
    case "point":
      return [{ symbol, paths: [pathOfPoints([pointAt(points, 0)])], angle }];
    case "area":
      return [{ symbol, paths: pathsOf(points, "rings"), angle }];
    case "text":
      return [{ symbol, ...textObject(file, object, own, angle) }];
    case "line": {
      if (!own.rectangle || countOf(points) < 4)
        return [{ symbol, paths: pathsOf(points, "lines"), angle: 0 }];
      const corners = cornersOf(object);
      const frame = { symbol, paths: [frameOf(corners, own.rectangle)], angle: 0 };
      return own.symbol.isHidden
        ? [frame]
        : [frame, ...rulingObjects(corners, own.rectangle, angle, symbols)];
    }
  }
}
