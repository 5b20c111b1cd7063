import { reasonOf } from "../../../event/InputError";
import type { MapSymbol, SymbolPart } from "../../vector/mapSymbol";
import { fromOldNumber, type OcadFile } from "../OcadFile";
import { ocadTypes } from "../ocadLayouts";
import type { OcadRecord } from "../OcadRecord";
import { rectangleOf, type Rectangle } from "../rectangles";
import { areaParts } from "./areaParts";
import { lineParts } from "./lineParts";
import { readFigure } from "./ocadFigure";
import type { SymbolSource } from "./symbolSource";
import { textParts, typesettingOf, type Typesetting } from "./textParts";

/** How a symbol looks, with what OCAD keeps in the symbol and the model in each object. */
interface Look extends Partial<Typesetting> {
  readonly kind: MapSymbol["kind"];
  readonly parts: readonly SymbolPart[];
  readonly isAlongLine?: boolean;
  readonly rectangle?: Rectangle;
}

export interface OcadSymbol extends Omit<Look, "kind" | "parts"> {
  readonly symbol: MapSymbol;
  /** It names a colour or another symbol that the file lacks. */
  readonly isIncomplete: boolean;
}

const head = { oldNumber: 2, number: 4, oldIsText: 6, status: 11, wideNameBytes: 128 };
const hiddenBit = 2;

/** "526.1" for 526001. */
export function codeOf(number: number): string {
  return number % 1000 === 0 ? String(number / 1000) : `${Math.floor(number / 1000)}.${number % 1000}`;
}

function typeOf(file: OcadFile, record: OcadRecord): number {
  const type = record.byte(file.layout.symbol.type);
  if (file.version > 8) return type;
  if (type === ocadTypes.line && record.byte(head.oldIsText) === 1) return ocadTypes.lineText;
  return type === ocadTypes.boxedText ? ocadTypes.rectangle : type;
}

function nameOf(file: OcadFile, record: OcadRecord): string {
  const at = file.layout.symbol.name;
  return file.version >= 11
    ? record.part(at, head.wideNameBytes).wideText()
    : file.decode(record.shortName(at));
}

function lookOf(type: number, source: SymbolSource): Look | undefined {
  switch (type) {
    case ocadTypes.point:
      return {
        kind: "point",
        parts: [{ kind: "point", figure: readFigure(source, 4, source.body.unsignedShort(0)) }],
      };
    case ocadTypes.line:
      return { kind: "line", parts: lineParts(source) };
    case ocadTypes.area:
      return { kind: "area", parts: areaParts(source) };
    case ocadTypes.text:
    case ocadTypes.boxedText:
      return { kind: "text", parts: textParts(source, "text"), ...typesettingOf(source) };
    case ocadTypes.lineText:
      return {
        kind: "text",
        parts: textParts(source, "lineText"),
        ...typesettingOf(source),
        isAlongLine: true,
      };
    case ocadTypes.rectangle:
      return { kind: "line", ...rectangleOf(source) };
    default:
      return undefined;
  }
}

/**
 * The file's symbols by their numbers, in its order. One that cannot be read is left out, and so counts as unknown.
 * `colours` has the place in the map's colours for each colour's number.
 */
export function readSymbols(file: OcadFile, colours: ReadonlyMap<number, number>): Map<number, OcadSymbol> {
  const records = new Map<number, OcadRecord>();
  for (const record of file.symbols) {
    const number = file.version > 8 ? record.long(head.number) : fromOldNumber(record.short(head.oldNumber));
    if (number > 0 && !records.has(number)) records.set(number, record);
  }
  const known = new Map<OcadRecord, OcadSymbol | undefined>();

  function read(number: number, record: OcadRecord): OcadSymbol | undefined {
    let isIncomplete = false;
    const noting = <Found>(found: Found): Found => ((isIncomplete ||= found === undefined), found);
    const look = lookOf(typeOf(file, record), {
      file,
      body: record.part(file.layout.symbol.body),
      colour: (colour) => (colour < 0 ? undefined : noting(colours.get(colour))),
      // Points and lines borrow nothing themselves, so this cannot go round in a circle.
      borrow: (other, kind) => noting(symbolOf(other, ocadTypes[kind]))?.symbol.parts ?? [],
    });
    if (!look) return undefined;
    const { kind, parts, ...rest } = look;
    const isHidden = (record.byte(head.status) & hiddenBit) !== 0;
    const symbol = {
      code: codeOf(number),
      name: nameOf(file, record)
        .replace(/\p{Cc}/gu, " ")
        .trim(),
      kind,
      parts,
      isHidden,
    };
    return { ...rest, symbol, isIncomplete };
  }

  function symbolOf(number: number, type?: number): OcadSymbol | undefined {
    const record = records.get(number);
    if (!record || (type && type !== typeOf(file, record))) return undefined;
    try {
      if (!known.has(record)) known.set(record, read(number, record));
    } catch (error) {
      reasonOf(error);
      known.set(record, undefined);
    }
    return known.get(record);
  }

  return new Map(
    [...records.keys()].flatMap((number) => {
      const symbol = symbolOf(number);
      return symbol ? [[number, symbol] as const] : [];
    }),
  );
}
