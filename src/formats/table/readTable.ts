import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { Contents, InputFile } from "../import/contents";
import { checkFileSize } from "../sizeLimits";
import { layOutTable, type Table } from "./layOutTable";
import { findSquareTable, isSquareWithoutCodes, legsOfRows } from "./legCells";
import type { Found } from "./placeKinds";
import { readControlRows } from "./readControlRows";
import { readLegs } from "./readLegs";
import { readSheet } from "./readSheet";
import type { Reading, Worksheet } from "./worksheet";

const rowsPreviewed = 6;
const nothing: Found = { starts: [], finishes: [], controls: [] };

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
