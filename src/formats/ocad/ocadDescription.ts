import type { DescriptionSymbols } from "../../event/event";
import { fieldOf, type OcadString } from "./ocadString";

const descriptionColumns = ["c", "d", "e", "f", "g", "h"] as const;
const directions = ["N", "W", "S", "E", "NW", "SW", "SE", "NE"];

/**
 * OCAD numbers its symbols after the IOF's references of 2004: 2.004 is 2.4. One that points somewhere has its
 * direction as a last digit, after two for the symbol: 11.103 is 11.1S, and 11.143 is 11.14S.
 */
function referenceOf(number: string): string | undefined {
  const [, group, decimals] = /^(\d{1,2})[.,](\d{1,3})$/.exec(number.trim())?.map(Number) ?? [];
  if (!decimals) return undefined;
  if (decimals < 100) return `${group}.${decimals}`;
  const [symbol, direction] = [Math.floor(decimals / 10), directions[(decimals % 10) - 1]];
  if (!direction || (group !== 0 && group !== 11)) return undefined;
  return `${group}.${symbol % 10 === 0 ? symbol / 10 : symbol}${direction}`;
}

/** `isWhole` unless a column has a symbol of the club's own, or one of version 8, whose numbers have too few decimals. */
export function descriptionOf(
  record: OcadString,
  version: number,
): { symbols?: DescriptionSymbols; isWhole: boolean } {
  const columns = descriptionColumns.flatMap((column) => {
    const number = fieldOf(record, column)?.trim();
    return number ? [[column, version > 8 ? referenceOf(number) : undefined] as const] : [];
  });
  const fields = [...columns, ["size", fieldOf(record, "s")?.trim()] as const].filter(([, value]) => value);
  const symbols = fields.length > 0 ? Object.fromEntries(fields) : undefined;
  return { symbols, isWhole: columns.every(([, reference]) => reference) };
}
