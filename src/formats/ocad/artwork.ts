// Objects without a symbol carry their own look: logos, imported drawings, and the layout around a map.
import { lengthBetween } from "../../geo/plane";
import type { SymbolPart, TextPart } from "../vector/mapSymbol";
import type { ObjectEntry, OcadFile, OcadObject } from "./OcadFile";
import { ocadTypes } from "./ocadLayouts";
import { countOf, pointAt } from "./ocadPaths";
import { fieldOf, fileNameOf, numberOf, parseOcadString } from "./ocadString";
import { styledStroke } from "./symbols/ocadFigure";
import { millimetresPerPoint, usualLineSpacing } from "./symbols/textParts";

/** In place of a symbol's number. A graphic has one of the map's colours, and the others have inks of their own. */
export const artworkKinds = { graphic: -2, image: -3, layout: -4 };

/** From where an object's look begins. */
const look = { colour: 0, width: 4, style: 6 };
const hairline = 0.05;
const plainTextSize = 10 * millimetresPerPoint;

/** The layout's objects that show, with the first on top, and the names of its pictures. */
export function layoutLayerOf(file: OcadFile): { entries: ObjectEntry[]; pictures: string[] } {
  const listed = file.strings("layout");
  const isPicture = (record: (typeof listed)[number]): boolean => fieldOf(record, "r") === "1";
  const isShown = (record: (typeof listed)[number]): boolean => fieldOf(record, "s") !== "0";
  // A hidden object has the rank -1. One that is not listed lies on top, as the newest does.
  const ranks = new Map(
    listed.flatMap((record, rank) =>
      isPicture(record)
        ? []
        : [[numberOf(record, "n") ?? record.object, isShown(record) ? rank : -1] as const],
    ),
  );
  const rankOf = ({ number }: ObjectEntry): number => ranks.get(number) ?? 0;
  const entries = file.objects
    .filter((entry) => entry.symbol === artworkKinds.layout && !entry.isHidden && rankOf(entry) >= 0)
    .reverse()
    .sort((one, other) => rankOf(one) - rankOf(other));
  return {
    entries,
    pictures: listed.filter((record) => isPicture(record) && isShown(record)).map(fileNameOf),
  };
}

/** The number of a colour, or four inks packed with cyan lowest. */
export function statedColourOf(file: OcadFile, { position }: ObjectEntry): number {
  const at = position + (file.layout.object.look ?? 0) + look.colour;
  return file.recordAt(at, 4, `the object at byte ${position}`).long(0);
}

export function plainText(colour: number, size: number): TextPart {
  const style = { family: "Arial", isBold: false, isItalic: false, letterSpacing: 0 };
  return { kind: "text", colour, size, lineSpacing: usualLineSpacing, ...style };
}

/** A free text has its anchor and then its outline, whose height gives its size away. */
function measuredSizeOf({ points, text }: OcadObject): number {
  if (countOf(points) !== 5) return plainTextSize;
  const lines = text.wideText().trim().split("\n").length;
  const size = lengthBetween(pointAt(points, 2), pointAt(points, 3)) / lines / usualLineSpacing;
  return Math.round(10 * size) / 10 || plainTextSize;
}

/** From version 12 on, its fields name its font. */
function textPart(object: OcadObject, colour: number): TextPart {
  const font = parseOcadString(object.fields.wideText(), 0);
  const size = (numberOf(font, "s") ?? 0) * millimetresPerPoint;
  if (size <= 0) return plainText(colour, measuredSizeOf(object));
  const [isBold, isItalic] = ["b", "i"].map((key) => fieldOf(font, key) === "1");
  return { ...plainText(colour, size), family: font.name, isBold, isItalic };
}

/** How an object without a symbol looks in its colour. */
export function artworkPart(file: OcadFile, object: OcadObject, colour: number): SymbolPart | undefined {
  const { type, look: at } = file.layout.object;
  const { head } = object;
  if (at === undefined) return undefined;
  switch (head.byte(type)) {
    case ocadTypes.line:
    case ocadTypes.rectangle: {
      const width = head.millimetres(at + look.width) || hairline;
      return { kind: "line", stroke: styledStroke(colour, width, head.short(at + look.style)) };
    }
    case ocadTypes.area:
      return { kind: "area", colour, patterns: [] };
    case ocadTypes.text:
    case ocadTypes.boxedText:
      return textPart(object, colour);
    default:
      return undefined;
  }
}
