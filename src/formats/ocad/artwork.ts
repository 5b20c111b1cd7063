// Objects without a symbol carry their own look: logos, imported drawings, and the layout around a map.
import { limits } from "../../event/limits";
import { lengthBetween } from "../../geo/plane";
import type { SymbolPart } from "../vector/mapSymbol";
import type { MapColour } from "../vector/vectorMap";
import { colourOf } from "./ocadColours";
import { tooMany, type ObjectEntry, type OcadFile, type OcadObject } from "./OcadFile";
import { ocadTypes } from "./ocadLayouts";
import { countOf, pointAt } from "./ocadPaths";
import { styledStroke } from "./symbols/ocadFigure";
import type { OcadSymbol } from "./symbols/readSymbols";
import { millimetresPerPoint, usualLineSpacing } from "./symbols/textParts";

/** In place of a symbol's number. A graphic has one of the map's colours, and the others have inks of their own. */
export const artworkKinds = { graphic: -2, image: -3, layout: -4 };

/** From where an object's look begins. */
const look = { colour: 0, width: 4, style: 6 };
/** Each colour is a layer to draw and a symbol or more. A logo has a few, and a traced photograph thousands. */
const mostLayers = 500;
/** Past that, inks are rounded to fifths, which leaves at most 1,296 colours. */
const roundedInkSteps = 5;
const hairline = 0.05;
const plainTextSize = 10 * millimetresPerPoint;

/** The colours of one kind of artwork with the first on top, and the place among them of each object's. */
export function ownColours(
  file: OcadFile,
  kind: number,
): { colours: MapColour[]; places: Map<ObjectEntry, number> } {
  const at = file.layout.object.look;
  if (at === undefined) return { colours: [], places: new Map() };
  // These are painted in the file's order, so the last lies on top, and each change of colour is a new layer.
  const entries = file.objects.filter(({ symbol, isHidden }) => symbol === kind && !isHidden).reverse();
  const packed = entries.map(({ position }) =>
    file.recordAt(position + at, 4, `the object at byte ${position}`).long(look.colour),
  );
  const changesAt = (index: number): boolean => packed[index] !== packed[index - 1];
  const keepsOrder = packed.filter((_, index) => changesAt(index)).length <= mostLayers;
  const steps = keepsOrder || new Set(packed).size <= mostLayers ? 255 : roundedInkSteps;
  const [colours, places, byInks] = [
    [] as MapColour[],
    new Map<ObjectEntry, number>(),
    new Map<string, number>(),
  ];
  entries.forEach((entry, index) => {
    const inks = [24, 16, 8, 0].map(
      (shift) => Math.round((((packed[index] >> shift) & 255) / 255) * steps) / steps,
    );
    if (keepsOrder && changesAt(index)) byInks.clear();
    const place = byInks.get(inks.join()) ?? colours.push(colourOf("Artwork", inks)) - 1;
    byInks.set(inks.join(), place);
    places.set(entry, place);
  });
  return { colours, places };
}

export function plainText(colour: number, size: number): SymbolPart {
  const style = {
    family: "Arial",
    isBold: false,
    isItalic: false,
    lineSpacing: usualLineSpacing,
    letterSpacing: 0,
  };
  return { kind: "text", colour, size, ...style };
}

/** A free text has its anchor and then its outline, whose height gives its size away. */
function textSizeOf({ points, text }: OcadObject): number {
  if (countOf(points) !== 5) return plainTextSize;
  const lines = text.wideText().trim().split("\n").length;
  const size = lengthBetween(pointAt(points, 2), pointAt(points, 3)) / lines / usualLineSpacing;
  return Math.round(10 * size) / 10 || plainTextSize;
}

/** How an object without a symbol looks. `colourFor` is given the colour that the object itself states. */
export function artworkPart(
  file: OcadFile,
  object: OcadObject,
  colourFor: (stated: number) => number | undefined,
): SymbolPart | undefined {
  const { type, look: at } = file.layout.object;
  const { head } = object;
  if (at === undefined) return undefined;
  const colour = colourFor(head.long(at + look.colour));
  if (colour === undefined) return undefined;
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
      return plainText(colour, textSizeOf(object));
    default:
      return undefined;
  }
}

/** The symbols of a map: the file's own, and then one for each look that its artwork has. */
export class SymbolTable {
  readonly all: OcadSymbol[];
  private readonly places: Map<number | string, number>;

  constructor(own: ReadonlyMap<number, OcadSymbol>) {
    this.all = [...own.values()];
    this.places = new Map([...own.keys()].map((number, place) => [number, place]));
  }

  placeOf(number: number): number | undefined {
    return this.places.get(number);
  }

  placeOfArtwork(part: SymbolPart): number {
    const key = JSON.stringify(part);
    const known = this.places.get(key);
    if (known !== undefined) return known;
    if (this.all.length === limits.vectorSymbols)
      throw tooMany(limits.vectorSymbols, "symbols and kinds of artwork");
    this.places.set(key, this.all.length);
    const symbol = {
      code: "",
      name: "Artwork",
      kind: part.kind,
      parts: [part],
      isHidden: false,
      isArtwork: true,
    };
    return this.all.push({ symbol, isIncomplete: false }) - 1;
  }
}
