import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { ColumnRole, Note } from "../import/contents";
import { assumed, found, noteOn } from "../import/notes";
import { kindOfName } from "../import/placeWords";
import { stackBlocks } from "./blocks";
import { looseNumber } from "./cellNumbers";
import { rolesByName } from "./columnNames";
import { guessRoles } from "./guessRoles";
import { isUnitsRow, withUnits } from "./headerRows";
import { filledCells, isRemark, isSplitTitle, sumRows } from "./otherRows";
import { checkPositionRoles, withPositionColumns } from "./positionColumns";
import { cellsOf, widthOf, type Reading, type Row } from "./worksheet";

/** Rows of controls or of legs, and what each column holds. */
export interface Table {
  readonly header?: readonly string[];
  readonly roles: readonly ColumnRole[];
  readonly rows: readonly Row[];
}

export const mostTitleRows = 30;
/** Room for spare starts, crossing points and remarks. */
const mostControlRows = limits.controls + 100;

const hasFigures = ({ cells }: Row): boolean =>
  cells.some((cell) => looseNumber(cell) !== undefined || /^\d+:\d\d/.test(cell));
const namedCount = ({ cells }: Row): number => rolesByName(cells).filter((role) => role !== "ignored").length;

/** The row near the top that names the most columns, or else a row of words above rows of figures. */
function findHeader(rows: readonly Row[]): number {
  const top = rows.slice(0, mostTitleRows);
  const counts = top.map((row) => (hasFigures(row) ? 0 : namedCount(row)));
  const most = Math.max(...counts);
  if (most >= Math.min(2, widthOf(rows))) return counts.indexOf(most);
  const isCodeHeader = (row: Row): boolean =>
    row.cells.length >= widthOf(top) && rolesByName(row.cells).includes("code");
  const byCode = top.findIndex((row, index) => counts[index] > 0 && isCodeHeader(row));
  const firstFigures = top.findIndex(hasFigures);
  if (byCode >= 0 && (firstFigures < 0 || byCode < firstFigures)) return byCode;
  const above = top[firstFigures - 1] as Row | undefined;
  const isHeader =
    above && above.cells.length >= top[firstFigures].cells.length && filledCells(above).length > 1;
  return isHeader && !above.cells.some(kindOfName) ? firstFigures - 1 : -1;
}

function checkLengthUnits(header: readonly string[], roles: readonly ColumnRole[]): void {
  const lengths = header.filter((_, column) => ["x", "y", "height"].includes(roles[column]));
  const odd = lengths.find((name) => /\b(km|mm|cm|ft|feet|yd|mi|px)\b/i.test(name));
  if (odd) throw new InputError(`The column "${odd}" must be in metres.`);
}

function rolesFromHeader(
  header: readonly string[],
  rows: readonly Row[],
  reading: Reading,
): readonly ColumnRole[] {
  const named = withPositionColumns(rolesByName(header), header, rows);
  if (named.filter((role) => role !== "ignored").length < Math.min(2, header.length))
    return guessRoles(rows, reading);
  const key = named.includes("from") ? "time" : "code";
  const spare = named.findIndex(
    (role, column) => role === "ignored" && !/dist|length|climb|\bk?m\b|metre|meter/i.test(header[column]),
  );
  checkLengthUnits(header, named);
  if (!named.includes(key) && spare >= 0) {
    named[spare] = key;
    reading.notes.push(assumed(`Column ${spare + 1} holds the ${key}s.`));
  }
  return key === "time" ? named : checkPositionRoles(named, { header, rows }, reading);
}

function noteUnusedColumns({ header, roles, rows }: Table, reading: Reading): void {
  const unused = roles.flatMap((role, column) =>
    role === "ignored" && cellsOf(rows, column).some(Boolean)
      ? [header?.[column] || `column ${column + 1}`]
      : [],
  );
  reading.notes.push(...noteOn(unused, "left-out", "Columns that are not used"));
}

/** A comma that should have been quoted, as in 59,91, would move every later cell to the wrong column. */
function checkRowLengths(header: readonly string[], rows: readonly Row[]): void {
  const long = rows.find(
    ({ cells }) =>
      cells.length > header.length && cells.slice(header.length).some((cell) => /^-?\d/.test(cell)),
  );
  if (!long) return;
  throw new InputError(
    `Row ${long.number}: There are ${long.cells.length} cells, but the header names ${header.length}. Name every column, and put quotes around a cell that holds a comma.`,
  );
}

/** The header with its units, and the rows below it as one list. */
function partRows(all: readonly Row[], notes: Note[]): { header?: readonly string[]; rows: readonly Row[] } {
  const headerAt = findHeader(all);
  const names = headerAt < 0 ? undefined : all[headerAt].cells;
  const below = all
    .slice(headerAt + 1)
    .filter(({ cells }) => cells[0] !== names?.[0] || cells.join() !== names.join());
  const firstData = names ? below.findIndex((row) => !isUnitsRow(row, names)) : 0;
  const units = below.slice(0, firstData < 0 ? below.length : firstData);
  notes.push(...units.map(({ number }) => found(`Row ${number} gives the units.`)));
  const { blocks, ...table } = stackBlocks(
    names && units.reduce(withUnits, [...names]),
    below.slice(units.length),
  );
  if (blocks > 1) notes.push(found(`The list is in ${blocks} blocks side by side.`));
  return table;
}

/** The columns of a table that could not be read, as far as its header names them. */
export function roughTable(all: readonly Row[], chosen: readonly ColumnRole[] | undefined): Table {
  const { header, rows } = partRows(all, []);
  const named = chosen ?? rolesByName(header ?? []);
  return {
    header,
    rows,
    roles: Array.from(
      { length: Math.max(widthOf(rows), named.length) },
      (_, column) => named[column] ?? "ignored",
    ),
  };
}

/** A control has a row for each of its windows. */
function hasTooManyControls(rows: readonly Row[], roles: readonly ColumnRole[]): boolean {
  if (rows.length <= mostControlRows) return false;
  if (rows.length > mostControlRows * limits.windows || !roles.includes("code")) return true;
  return new Set(cellsOf(rows, roles.indexOf("code"))).size > mostControlRows;
}

export function layOutTable(sheetRows: readonly Row[], reading: Reading): Table {
  const { header, rows: all } = partRows(sheetRows, reading.notes);
  const width = Math.max(widthOf(all), header?.length ?? 0);
  const isLegs = header !== undefined && rolesByName(header).includes("from");
  const [rows, remarks]: Row[][] = [[], []];
  for (const [index, row] of all.entries()) {
    const isTitle = !header && rows.length === 0 && isSplitTitle(row, all.slice(index + 1, index + 6));
    const isLeg = isLegs && filledCells(row).length > 2;
    (!isLeg && (isTitle || isRemark(row, width)) ? remarks : rows).push(row);
  }
  if (rows.length === 0 || (!header && !rows.some((row) => hasFigures(row) || kindOfName(row.cells[0])))) {
    throw new InputError(
      "There are no controls or legs in it. A table needs a row for each, such as 31, 20.",
    );
  }

  const { roles: chosen } = reading.choices;
  if (header && reading.isSplitAtCommas && !chosen) checkRowLengths(header, rows);
  const sample = rows.slice(0, mostControlRows);
  const given = chosen ?? (header ? rolesFromHeader(header, sample, reading) : guessRoles(rows, reading));
  if (!given.includes("from") && hasTooManyControls(rows, given)) {
    throw new InputError(
      `An event can have at most ${limits.controls} controls, but the table has ${rows.length} rows.`,
    );
  }
  const roles = Array.from(
    { length: Math.max(widthOf(rows), header?.length ?? 0) },
    (_, column) => given[column] ?? "ignored",
  );
  const sums = new Set(roles.includes("from") ? [] : sumRows(rows, roles));
  const remarkRows = [...new Set([...remarks, ...sums].map((row) => row.number))].sort(
    (one, other) => one - other,
  );
  reading.notes.push(...noteOn(remarkRows.map(String), "left-out", "Rows that are titles, remarks or sums"));
  const table = { header, roles, rows: rows.filter((row) => !sums.has(row)) };
  if (!roles.includes("from")) noteUnusedColumns(table, reading);
  return table;
}
