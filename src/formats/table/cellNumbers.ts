import { describeValue } from "../../event/EventFault";
import { InputError } from "../../event/InputError";

type Mark = "." | ",";

const longestNumber = 40;
const plain = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
/** 1,234 and 1.234 are a thousand in one country and about one in another. */
const eitherWay = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;
const grouped = { ".": /^[-+]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?$/, ",": /^[-+]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?$/ };

/** Without a unit, and without spaces or apostrophes between thousands. */
function tidy(cell: string): string {
  if (cell.length > longestNumber) return "";
  return cell
    .normalize("NFKC")
    .replace(/^[−–]/, "-")
    .replace(/(?<=\d)\s*(m|p|pts?|points?|°)$/i, "")
    .replace(/(?<=\d)[\s'’](?=\d{3}(?!\d))/g, "");
}

function valueWith(mark: Mark, text: string): number | undefined {
  const other = mark === "." ? "," : ".";
  const ungrouped = grouped[mark].test(text) ? text.replaceAll(other, "") : text;
  const withPoint = ungrouped.replace(mark, ".");
  return !ungrouped.includes(other) && plain.test(withPoint) ? Number(withPoint) : undefined;
}

/** The value of a cell in which a lone mark is a decimal mark, or undefined if it is no number. */
export function looseNumber(cell: string): number | undefined {
  const text = tidy(cell);
  return eitherWay.test(text)
    ? Number(text.replace(",", "."))
    : (valueWith(".", text) ?? valueWith(",", text));
}

/** The decimal mark that these cells show, if any can be read in only one way. */
export function decimalMarkOf(cells: readonly string[]): Mark | undefined {
  for (const text of cells.map(tidy)) {
    const [point, comma] = [valueWith(".", text), valueWith(",", text)];
    if ((point === undefined) !== (comma === undefined)) return point === undefined ? "," : ".";
  }
  return undefined;
}

/** The mark matters only for a number such as 1,234. */
export function readNumber(cell: string, mark: Mark | undefined): number {
  const text = tidy(cell);
  if (eitherWay.test(text) && !mark) {
    const [whole, decimal] = [text.replace(/[.,]/, ""), text.replace(",", ".")];
    throw new InputError(`${cell} could be ${whole} or ${decimal}. Write ${whole} or ${decimal}0.`);
  }
  const value = mark && eitherWay.test(text) ? valueWith(mark, text) : looseNumber(cell);
  if (value === undefined) throw new InputError(`${describeValue(cell)} is not a number.`);
  return value;
}

/** Points are whole, so 1,000 is a thousand unless other cells show that mark to be the decimal one. */
export function readWholeNumber(cell: string, mark: Mark | undefined): number {
  return readNumber(cell, mark ?? (cell.includes(",") ? "." : ","));
}

/** A whole number as its digits, however a spreadsheet has formatted it. Leading zeros stay, and so does any other cell. */
export function asDigits(cell: string): string {
  const value = looseNumber(cell);
  const isFormatted =
    Number.isSafeInteger(value) && value !== 0 && !/^[-+]?\d+$/.test(cell) && !eitherWay.test(tidy(cell));
  return isFormatted || /^0[.,]0+(e[-+]?0+)?$/i.test(cell) ? String(value) : cell;
}
