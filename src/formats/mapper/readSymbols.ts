import { InputError, reasonOf } from "../../event/InputError";
import type { Work } from "../../work/work";
import type { MapSymbol, SymbolPart } from "../vector/mapSymbol";
import { readAreaPart } from "./readAreaPart";
import type { ColourOf } from "./readColours";
import { readFigure } from "./readFigure";
import { readLineParts } from "./readLineParts";
import { readTextParts } from "./readTextParts";
import { childOf, childrenOf, isSet, numberOf, type Tag } from "./tag";

/** A symbol, with what the file says of how its objects are to be read. */
export interface FileSymbol {
  readonly id: number;
  readonly symbol: MapSymbol;
  readonly isTurnable: boolean;
  /** A dash point at an end of a line has no ornament. */
  readonly hasBareEnds: boolean;
}

/** Real symbols have a handful of parts. Symbols that each use the last twice would have millions. */
const [mostParts, deepestCombining] = [100, 20];

const kinds = ["point", "line", "area", "text"] as const;

class PartReader {
  private readonly read = new Map<Tag, readonly SymbolPart[]>();
  private readonly byId: ReadonlyMap<number, Tag>;
  private readonly colourOf: ColourOf;

  constructor(byId: ReadonlyMap<number, Tag>, colourOf: ColourOf) {
    this.byId = byId;
    this.colourOf = colourOf;
  }

  partsOf(symbol: Tag, depth = 0): readonly SymbolPart[] {
    if (depth > deepestCombining) throw new InputError("It is combined from itself, or too many times over.");
    const parts = this.read.get(symbol) ?? this.partsIn(symbol, depth);
    if (parts.length > mostParts) throw new InputError(`A symbol can have at most ${mostParts} parts.`);
    this.read.set(symbol, parts);
    return parts;
  }

  private partsIn(symbol: Tag, depth: number): readonly SymbolPart[] {
    const body = symbol.children.find(({ name }) => name.endsWith("_symbol"));
    switch (body?.name) {
      case "point_symbol":
        return [{ kind: "point", figure: readFigure(symbol, this.colourOf) }];
      case "line_symbol":
        return readLineParts(body, this.colourOf);
      case "area_symbol":
        return [readAreaPart(body, this.colourOf)];
      case "text_symbol":
        return readTextParts(body, this.colourOf);
      case "combined_symbol":
        return childrenOf(body, "part").flatMap((part) => {
          const used = childOf(part, "symbol") ?? this.byId.get(numberOf(part, "symbol", -1));
          const parts = used ? this.partsOf(used, depth + 1) : [];
          return parts.filter(({ kind }) => kind === "line" || kind === "area");
        });
      default:
        return [];
    }
  }
}

function kindOf(tag: Tag, parts: readonly SymbolPart[]): MapSymbol["kind"] | undefined {
  if (childOf(tag, "combined_symbol")) return parts.some(({ kind }) => kind === "area") ? "area" : "line";
  return kinds.find((kind) => childOf(tag, `${kind}_symbol`));
}

/** Mapper shows names as rich text, and its own symbol sets colour a part of some. */
const withoutMarkup = (name: string): string =>
  name.replace(/<\/?(span|font|b|i|u|em|strong|small|sub|sup|br)\b[^<>]*>/gi, "").trim();

function readSymbol(tag: Tag, id: number, reader: PartReader): FileSymbol | undefined {
  const parts = reader.partsOf(tag);
  const kind = kindOf(tag, parts);
  if (!kind) return undefined;
  const { code = "", name = "" } = tag.attributes;
  // A helper symbol is for the mapper's eyes, and Mapper does not print it.
  const isHidden = isSet(tag, "is_hidden") || isSet(tag, "is_helper_symbol");
  return {
    id,
    symbol: { code, name: withoutMarkup(name), kind, parts, isHidden },
    isTurnable:
      kind === "text" ||
      isSet(childOf(tag, "point_symbol"), "rotatable") ||
      parts.some((part) => part.kind === "area" && part.patterns.some(({ isTurnable }) => isTurnable)),
    hasBareEnds: isSet(childOf(tag, "line_symbol"), "suppress_dash_symbol_at_ends"),
  };
}

/** In the file's order, without those of a type that is not known. */
export function* readSymbols(root: Tag, colourOf: ColourOf): Work<FileSymbol[]> {
  const tags = childrenOf(childOf(root, "symbols"), "symbol");
  const ids = tags.map((tag, place) => numberOf(tag, "id", place));
  const reader = new PartReader(new Map(tags.map((tag, place) => [ids[place], tag])), colourOf);
  const symbols: FileSymbol[] = [];
  for (const [place, tag] of tags.entries()) {
    try {
      const symbol = readSymbol(tag, ids[place], reader);
      if (symbol) symbols.push(symbol);
    } catch (error) {
      throw new InputError(`symbol ${tag.attributes.code?.slice(0, 20) || place + 1}: ${reasonOf(error)}`);
    }
    yield 10_000;
  }
  return symbols;
}
