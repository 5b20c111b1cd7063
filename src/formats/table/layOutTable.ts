import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { ColumnRole } from "../import/contents";
import { assumed, noteOn } from "../import/notes";
import { looseNumber } from "./cellNumbers";
import { plainWords, rolesByName } from "./columnNames";
import { guessRoles } from "./guessRoles";
import { kindOfName, kindOfWord } from "./placeKinds";
import { checkPositionRoles } from "./positionColumns";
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

const filledCells = ({ cells }: Row): string[] => cells.filter(Boolean);
const hasFigures = ({ cells }: Row): boolean =>
  cells.some((cell) => looseNumber(cell) !== undefined || /^\d+:\d\d/.test(cell));
const namedCount = ({ cells }: Row): number => rolesByName(cells).filter((role) => role !== "ignored").length;

/** The row near the top that names the most columns, or else a row of words above rows of figures. */
function findHeader(rows: readonly Row[]): number {
  const top = rows.slice(0, mostTitleRows);
  const counts = top.map((row) => (hasFigures(row) ? 0 : namedCount(row)));
  const most = Math.max(...counts);
  if (most >= Math.min(2, widthOf(rows))) return counts.indexOf(most);
  const firstFigures = top.findIndex(hasFigures);
  const above = top[firstFigures - 1] as Row | undefined;
  const isHeader =
    above && above.cells.length >= top[firstFigures].cells.length && filledCells(above).length > 1;
  return isHeader && !above.cells.some(kindOfName) ? firstFigures - 1 : -1;
}

/** A title, a remark or a sum, and not a place. */
function isRemark(row: Row, width: number): boolean {
  const [first, ...others] = filledCells(row);
  if (others.some(kindOfWord) || kindOfName(first)) return false;
  if (
    /^(totals?|sum|summe|summa|totalt)( points)?$/.test(plainWords(first)) ||
    /^(#(?!\d)|\/\/|```|:?--)/.test(first)
  )
    return true;
  return width > 1 && others.length === 0 && /\p{L}.* .|\p{L}{5}/u.test(first.slice(0, 80));
}

/** "Club night, 12 May" above a list of numbered controls. */
function isSplitTitle({ cells }: Row, below: readonly Row[]): boolean {
  const isPhrase = /\p{L}{2} \S/u.test(cells[0]) && !kindOfName(cells[0]) && !cells.some(kindOfWord);
  const areNumbered =
    below.length > 0 && cellsOf(below, 0).every((code) => /^\d+$/.test(code) || kindOfName(code));
  return isPhrase && areNumbered && cells.length <= 3 && !cells.some((cell) => /\d[.,:]\d/.test(cell));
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
  const named = rolesByName(header);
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

export function layOutTable(all: readonly Row[], reading: Reading): Table {
  const headerAt = findHeader(all);
  const header = headerAt < 0 ? undefined : all[headerAt].cells;
  const width = widthOf(all);
  const isLegs = header !== undefined && rolesByName(header).includes("from");
  const [rows, remarks]: Row[][] = [[], []];
  for (const [index, row] of all.entries()) {
    if (index <= headerAt || (row.cells[0] === header?.[0] && row.cells.join() === header.join())) continue;
    const isTitle = !header && rows.length === 0 && isSplitTitle(row, all.slice(index + 1, index + 6));
    const isLeg = isLegs && filledCells(row).length > 2;
    (!isLeg && (isTitle || isRemark(row, width)) ? remarks : rows).push(row);
  }
  if (rows.length === 0 || (!header && !rows.some((row) => hasFigures(row) || kindOfName(row.cells[0])))) {
    throw new InputError(
      "There are no controls or legs in it. A table needs a row for each, such as 31, 20.",
    );
  }
  const remarkRows = remarks.map((row) => String(row.number));
  reading.notes.push(...noteOn(remarkRows, "left-out", "Rows that are titles, remarks or sums"));
  const { roles: chosen } = reading.choices;
  if (header && reading.isSplitAtCommas && !chosen) checkRowLengths(header, rows);
  const isTooLong = rows.length > mostControlRows;
  const sample = rows.slice(0, mostControlRows);
  const found = chosen ?? (header ? rolesFromHeader(header, sample, reading) : guessRoles(rows, reading));
  if (isTooLong && !found.includes("from")) {
    throw new InputError(
      `An event can have at most ${limits.controls} controls, but the table has ${rows.length} rows.`,
    );
  }
  const roles = Array.from(
    { length: Math.max(widthOf(rows), header?.length ?? 0) },
    (_, column) => found[column] ?? "ignored",
  );
  const table = { header, roles, rows };
  if (!roles.includes("from")) noteUnusedColumns(table, reading);
  return table;
}
