import type { TextPart } from "../vector/mapSymbol";
import type { ColourOf } from "./readColours";
import { childOf, isSet, lengthOf, numberOf, offsetOf, type Tag } from "./tag";

/** Mapper counts in a font's own line and space. These are Arial's in ems, which nearly every map uses. */
const [lineHeight, spaceWidth] = [1.15, 0.278];

const shadowMode = 2;

/** A shadow becomes an outline that reaches half as far, as it too is there to lift the text off the map. */
function readHalo(framing: Tag | undefined, colourOf: ColourOf): TextPart["halo"] {
  const [colour, mode] = [colourOf(framing, "color"), numberOf(framing, "mode")];
  const width =
    mode === shadowMode
      ? Math.hypot(offsetOf(framing, "shadow_x_offset"), offsetOf(framing, "shadow_y_offset"))
      : 2 * lengthOf(framing, "line_half_width");
  return colour === undefined || mode === 0 || width === 0 ? undefined : { colour, width };
}

/** None for a `text_symbol` without a colour or a size. */
export function readTextParts(symbol: Tag, colourOf: ColourOf): TextPart[] {
  const [font, text] = [childOf(symbol, "font"), childOf(symbol, "text")];
  const [colour, size] = [colourOf(text, "color"), lengthOf(font, "size")];
  if (colour === undefined || size === 0) return [];
  return [
    {
      kind: "text",
      colour,
      family: font?.attributes.family ?? "",
      size,
      isBold: isSet(font, "bold"),
      isItalic: isSet(font, "italic"),
      lineSpacing:
        lineHeight * numberOf(text, "line_spacing", 1) + offsetOf(text, "paragraph_spacing") / size,
      letterSpacing: spaceWidth * numberOf(text, "character_spacing"),
      halo: readHalo(childOf(symbol, "framing"), colourOf),
    },
  ];
}
