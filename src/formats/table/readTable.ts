import { InputError } from "../../event/InputError";
import type { Contents, InputFile, TableLayout } from "../import/contents";
import { hasNumber } from "../import/placeWords";
import { TableFault } from "../import/TableFault";
import { checkFileSize } from "../sizeLimits";
import { layOutTable, mostTitleRows, roughTable, type Table } from "./layOutTable";
import { findSquareTable, isSquareWithoutCodes, legsOfRows } from "./legCells";
import type { Found } from "./placeKinds";
import { readControlRows } from "./readControlRows";
import { readLegs } from "./readLegs";
import { readSheet } from "./readSheet";
import type { Reading, TableContext, Worksheet } from "./worksheet";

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

function layoutOf({ header, roles, rows }: Table): TableLayout {
  const firstRows = rows
    .slice(0, rowsPreviewed)
    .map(({ cells }) => roles.map((_, column) => cells[column] ?? ""));
  return { header, roles, firstRows };
}

/** Reads a control list or a table of legs, from text or a workbook. While the result has doubts, it is incomplete. */
export async function readTable(file: InputFile, context: TableContext): Promise<Contents> {
  checkFileSize(file.bytes.length, file.name);
  let sheet: Worksheet | undefined;
  try {
    sheet = await readSheet(file);
    const reading: Reading = {
      ...sheet,
      event: context.event,
      timeLimit: context.timeLimit ?? context.event?.rules.timeLimit,
      choices: file.choices ?? {},
      notes: [...sheet.notes],
      doubts: [],
    };
    const { table, found, isLegs } = understand(sheet, reading);
    return {
      format: `${isLegs ? "Leg times" : "Control list"} (${sheet.format})`,
      ...found,
      notes: reading.notes,
      table: layoutOf(table),
      doubts: reading.doubts,
    };
  } catch (error) {
    if (!(error instanceof InputError) || error.message.startsWith(file.name)) throw error;
    const message =
      file.name + (error.message.startsWith("Row ") ? `, r${error.message.slice(1)}` : `: ${error.message}`);
    const rough =
      sheet && roughTable(sheet.rows.slice(0, mostTitleRows + rowsPreviewed), file.choices?.roles);
    const hasColumns =
      rough && rough.roles.length > 1 && rough.rows.some(({ cells }) => cells.some(hasNumber));
    throw hasColumns ? new TableFault(message, file, layoutOf(rough)) : new InputError(message);
  }
}
