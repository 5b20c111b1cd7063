import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { decodeText } from "../decodeText";
import type { Contents, InputFile } from "../import/contents";
import { assumed } from "../import/notes";
import { checkFileSize } from "../sizeLimits";
import { unguardText } from "./formulaGuard";
import { layOutTable, type Table } from "./layOutTable";
import { findSquareTable, isSquareWithoutCodes, legsOfRows } from "./legCells";
import type { Found } from "./placeKinds";
import { readControlRows } from "./readControlRows";
import { readLegs } from "./readLegs";
import { splitText } from "./splitCells";
import { trimmedRows, type Reading, type Worksheet } from "./worksheet";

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
    notes: notes.map(assumed),
  };
}

const rowsPreviewed = 6;
const nothing: Found = { starts: [], finishes: [], controls: [] };

async function readSheet({ name, bytes }: InputFile): Promise<Worksheet> {
  const beginsWith = (...mark: number[]): boolean => mark.every((byte, index) => bytes[index] === byte);
  if (beginsWith(0x50, 0x4b, 3, 4)) return (await import("./readWorkbook")).readWorkbook(bytes, name);
  if (!beginsWith(0xd0, 0xcf, 0x11, 0xe0)) return readTextSheet(bytes);
  throw new InputError("This is an old or password-protected Office file. Save it as plain .xlsx or CSV.");
}

function understand(sheet: Worksheet, reading: Reading): { table: Table; found: Found; isLegs: boolean } {
  if (sheet.rows.length === 0) throw new InputError("The file is empty.");
  const square = reading.choices.roles?.includes("code") ? undefined : findSquareTable(sheet.rows);
  if (square) return { table: square.table, found: readLegs(square, reading), isLegs: true };
  if (!reading.choices.roles && isSquareWithoutCodes(sheet.rows)) {
    throw new InputError("A square table of leg times needs the codes along its top and down its left side.");
  }
  const table = layOutTable(sheet.rows, reading);
  const isLegs = table.roles.includes("from") || table.roles.includes("to");
  // The cells cannot be read until it is known which column is which.
  if (reading.doubts.length > 0) return { table, found: nothing, isLegs };
  return {
    table,
    found: isLegs ? readLegs(legsOfRows(table), reading) : readControlRows(table, reading),
    isLegs,
  };
}

/**
 * Reads a control list or a table of legs, from CSV, TSV, pasted cells or .xlsx. `context.event` is what it
 * will be merged into. While the result has doubts, it is incomplete.
 */
export async function readTable(file: InputFile, context: { event?: TimeOEvent }): Promise<Contents> {
  checkFileSize(file.bytes.length, file.name);
  try {
    const sheet = await readSheet(file);
    const reading: Reading = {
      ...sheet,
      ...context,
      choices: file.choices ?? {},
      notes: [...sheet.notes],
      doubts: [],
    };
    const { table, found, isLegs } = understand(sheet, reading);
    const firstRows = table.rows
      .slice(0, rowsPreviewed)
      .map(({ cells }) => table.roles.map((_, column) => cells[column] ?? ""));
    return {
      format: `${isLegs ? "Leg times" : "Control list"} (${sheet.format})`,
      ...found,
      notes: reading.notes,
      table: { header: table.header, roles: table.roles, firstRows },
      doubts: reading.doubts,
    };
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith(file.name)) throw error;
    const { message } = error;
    throw new InputError(
      file.name + (message.startsWith("Row ") ? `, r${message.slice(1)}` : `: ${message}`),
    );
  }
}
