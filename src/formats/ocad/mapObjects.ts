import { lengthBetween, type Point } from "../../geo/plane";
import type { MapObject, MapText } from "../vector/vectorMap";
import { plainText } from "./artwork";
import type { OcadFile, OcadObject } from "./OcadFile";
import { countOf, pathOfPoints, pathsOf, pointAt } from "./ocadPaths";
import { frameOf, rulingOf, type Rectangle } from "./rectangles";
import { styledStroke } from "./symbols/ocadFigure";
import type { OcadSymbol } from "./symbols/readSymbols";
import type { SymbolTable } from "./SymbolTable";

/** Where version 8 says whether an object's text is in UTF-16. Later it always is. */
const oldIsWide = 3;
/** OCAD's own, which no symbol can change. */
const rulingWidth = 0.15;

const cornersOf = ({ points }: OcadObject): Point[] => [0, 1, 2, 3].map((corner) => pointAt(points, corner));

function contentOf(file: OcadFile, { head, text }: OcadObject, { codePage }: OcadSymbol): string {
  const decode = (bytes: Uint8Array): string =>
    codePage ? new TextDecoder(codePage).decode(bytes) : file.decode(bytes);
  const typed = file.version > 8 || head.byte(oldIsWide) > 0 ? text.wideText() : decode(text.narrowText());
  // OCAD skips one empty line at the top.
  return typed.replace(/\r\n?/g, "\n").replace(/^\n/, "");
}

function textObject(
  file: OcadFile,
  object: OcadObject,
  own: OcadSymbol,
  angle: number,
): Omit<MapObject, "symbol"> {
  const text: MapText = {
    content: contentOf(file, object, own),
    across: "left",
    down: "baseline",
    ...own.alignment,
  };
  if (own.isAlongLine) return { paths: pathsOf(object.points, "lines").slice(0, 1), angle: 0, text };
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
  const line = symbols.placeOfArtwork({ kind: "line", stroke: styledStroke(boxes.colour, rulingWidth, 0) });
  const label = symbols.placeOfArtwork(plainText(boxes.colour, boxes.labelSize));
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
