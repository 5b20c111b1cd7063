import { InputError } from "../../event/InputError";
import { decodeText } from "../decodeText";
import type { InputFile } from "../import/contents";
import { remarked } from "../import/notes";
import { unguardText } from "./formulaGuard";
import { splitText } from "./splitCells";
import { trimmedRows, type Worksheet } from "./worksheet";

/** CSV, TSV, pasted cells, or columns that only spaces set apart. */
function readTextSheet(bytes: Uint8Array): Worksheet {
  const { text, notes } = decodeText(bytes);
  // Old programs end a file with Ctrl-Z or with zeros, and a spreadsheet may add a million empty rows.
  let end = text.length;
  while (end > 0 && "\0\x1a\r\n\t,;".includes(text[end - 1])) end--;
  const body = text.slice(0, end) + (/^[\t,;]*/.exec(text.slice(end, end + 1000))?.[0] ?? "");
  if (body.includes("\0")) throw new InputError("This is not a table, nor any other file that Time-O reads.");

  const { separator, rows } = splitText(body);
  const lines = rows.filter((cells) => cells.some((cell) => cell.trim()));
  const isSpaced =
    lines.every((cells) => cells.length === 1) &&
    lines.filter(([line]) => /\S\s+-?\d/.test(line)).length > lines.length / 2;
  const cells = isSpaced ? rows.map(([line]) => line.trim().split(/\s+/)) : rows;
  return {
    format: separator === "\t" || isSpaced ? "text" : "CSV",
    rows: trimmedRows(cells.map((row, index) => ({ number: index + 1, cells: row.map(unguardText) }))),
    decimalMark: separator === "," ? "." : undefined,
    isSplitAtCommas: separator === ",",
    notes: notes.map(remarked),
  };
}

/** The cells of a file, whatever saved it. */
export async function readSheet({ name, bytes }: InputFile): Promise<Worksheet> {
  const beginsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (beginsWith(0x50, 0x4b, 3, 4)) return (await import("./workbook/readWorkbook")).readZipped(bytes, name);
  if (beginsWith(0xd0, 0xcf, 0x11, 0xe0)) return (await import("./workbook/readWorkbook")).readXls(bytes);
  return readTextSheet(bytes);
}
