import type { SymbolPart, TextPart } from "../../vector/mapSymbol";
import type { MapText } from "../../vector/vectorMap";
import type { SymbolSource } from "./symbolSource";

const font = {
  family: 0,
  colour: 32,
  size: 34,
  weight: 36,
  isItalic: 38,
  characterSet: 39,
  letterSpacing: 40,
  alignment: 44,
};
const paragraph = { lineSpacing: 46, spaceAfter: 48 };
/** Text along a line has no paragraphs, so its framing comes earlier. */
const framingAt = { text: 194, lineText: 46 };
/** From where the framing begins. */
const framing = { mode: 0, hasPoint: 2, point: 3, colour: 34, width: 36 };
const framingModes = { shadow: 1, line: 2, rectangle: 3 };

export const millimetresPerPoint = 25.4 / 72;
/** OCAD adds letter spacing in widths of a space, which is about this many ems. */
const spaceWidth = 0.28;
const leastBoldWeight = 550;
export const usualLineSpacing = 1.2;
/** In ems: a shadow and a panel behind a text are drawn as outlines that clear about as much. */
const haloWidths = new Map([
  [framingModes.shadow, 0.1],
  [framingModes.rectangle, 0.6],
]);

function haloOf({ body, colour: colourOf }: SymbolSource, at: number, size: number): TextPart["halo"] {
  const mode = body.byte(at + framing.mode);
  const width =
    mode === framingModes.line
      ? 2 * body.millimetres(at + framing.width)
      : size * (haloWidths.get(mode) ?? 0);
  const colour = width > 0 ? colourOf(body.short(at + framing.colour)) : undefined;
  return colour === undefined ? undefined : { colour, width };
}

/** Windows' numbers for the alphabets that a font may be asked for. The Western one is every font's default. */
const codePages = new Map([
  [128, "Shift_JIS"],
  [129, "EUC-KR"],
  [134, "GBK"],
  [136, "Big5"],
  [161, "Windows-1253"],
  [162, "Windows-1254"],
  [177, "Windows-1255"],
  [178, "Windows-1256"],
  [186, "Windows-1257"],
  [204, "Windows-1251"],
  [238, "Windows-1250"],
]);

/** What OCAD keeps in a text's symbol, and the model in each text. */
export interface Typesetting {
  readonly alignment: Pick<MapText, "across" | "down">;
  /** Of the 8-bit texts that version 8 may have. */
  readonly codePage?: string;
}

export function typesettingOf({ file, body }: SymbolSource): Typesetting {
  const alignment = body.short(font.alignment);
  // The fourth way across is justified.
  const across = (["left", "centre", "right", "left"] as const)[alignment & 3];
  const down = (["baseline", "middle", "top", "baseline"] as const)[
    file.version >= 10 ? (alignment >> 2) & 3 : 0
  ];
  return { alignment: { across, down }, codePage: codePages.get(body.byte(font.characterSet)) };
}

export function textParts(source: SymbolSource, kind: keyof typeof framingAt): SymbolPart[] {
  const { file, body } = source;
  const colour = source.colour(body.short(font.colour));
  const size = (body.short(font.size) / 10) * millimetresPerPoint;
  if (colour === undefined || size <= 0) return [];
  const at = framingAt[kind];
  // Each line that the mapper has typed is a paragraph.
  const lineSpacing =
    kind === "text"
      ? body.short(paragraph.lineSpacing) / 100 + body.short(paragraph.spaceAfter) / 100 / size
      : 0;
  const text: TextPart = {
    kind: "text",
    colour,
    family: file.decode(body.shortName(font.family)),
    size,
    isBold: body.short(font.weight) >= leastBoldWeight,
    isItalic: body.byte(font.isItalic) > 0,
    lineSpacing: lineSpacing > 0 ? lineSpacing : usualLineSpacing,
    letterSpacing: (body.short(font.letterSpacing) / 100) * spaceWidth,
    halo: haloOf(source, at, size),
  };
  const hasPoint = kind === "text" && file.version >= 10 && body.byte(at + framing.hasPoint) > 0;
  return [text, ...(hasPoint ? source.borrow(body.long(at + framing.point), "point") : [])];
}
