import type { Seconds, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { Doubt, FileChoices, Note } from "../import/contents";

export interface Row {
  /** As a spreadsheet counts, from 1. */
  readonly number: number;
  readonly cells: readonly string[];
}

/** What the way in which a table was saved says about its cells. */
interface Saving {
  /** The decimal mark to assume where the numbers themselves do not show it. */
  readonly decimalMark?: "." | ",";
  readonly isSplitAtCommas?: boolean;
  /** Some cell is formatted as h:mm, as happens unasked to a typed 10:30. */
  readonly hasHourCells?: boolean;
}

/** Cells as text, wherever they came from. */
export interface Worksheet extends Saving {
  readonly format: string;
  readonly rows: readonly Row[];
  readonly notes: readonly Note[];
}

/** What a table is read in the light of. */
export interface TableContext {
  /** What it will be merged into. */
  readonly event?: TimeOEvent;
  /** The limit that the event will have, where that is known. */
  readonly timeLimit?: Seconds;
}

/** What is known beside the cells, and what their reading has to report. */
export interface Reading extends Saving, TableContext {
  readonly choices: FileChoices;
  readonly notes: Note[];
  readonly doubts: Doubt[];
}

const mostPlaces = limits.controls + 2;
/** Room for every leg of the largest event, and for titles and remarks. */
const sheetLimits = { rows: mostPlaces ** 2 + 100, columns: mostPlaces + 100 };

export function checkSheetSize(rowCount: number, columnCount: number): void {
  if (rowCount <= sheetLimits.rows && columnCount <= sheetLimits.columns) return;
  throw new InputError(`The table is larger than the limit of ${limits.controls} controls allows.`);
}

/** Refuses a text with far too many rows or cells, before the work of splitting it. */
export function checkTextSize(text: string): void {
  const countOf = (sign: string): number => {
    let count = 0;
    for (let at = text.indexOf(sign); at >= 0; at = text.indexOf(sign, at + 1)) count++;
    return count;
  };
  // Every other line may be empty, and a list of legs has a few columns, perhaps all in quotes.
  const byLines = Math.max(...["\n", "\r"].map(countOf)) / 2;
  const byCells = Math.max(...[",", ";", "\t", "|", '"'].map(countOf)) / 12;
  checkSheetSize(Math.max(byLines, byCells), 0);
}

/** Without empty rows, and without the empty columns to the left and right of the table. */
export function trimmedRows(rows: readonly Row[]): Row[] {
  const filled = rows.filter(({ cells }) => cells.some(Boolean));
  const left = filled.reduce((least, { cells }) => Math.min(least, cells.findIndex(Boolean)), Infinity);
  return filled.map(({ number, cells }) => {
    let right = cells.length;
    while (!cells[right - 1]) right--;
    checkSheetSize(filled.length, right - left);
    return { number, cells: cells.slice(left, right) };
  });
}

export const widthOf = (rows: readonly Row[]): number =>
  rows.reduce((most, { cells }) => Math.max(most, cells.length), 0);

export const cellsOf = (rows: readonly Row[], column: number): string[] =>
  rows.map(({ cells }) => cells[column] ?? "");

/** What people type to show that a cell is empty. */
export const isBlank = (cell: string): boolean => /^([-–—]*|n\/?a|none|null)$/i.test(cell);

/** Whether most filled cells pass. One slip in a column of numbers is to be reported, not to turn it into text. */
export function isMostly(cells: readonly string[], test: (cell: string) => boolean): boolean {
  const filled = cells.filter((cell) => !isBlank(cell));
  return filled.filter(test).length * 2 > filled.length;
}

/** Puts the row and the column in front of an InputError's message. */
export function inCell<Value>(row: Row, column: string, read: () => Value): Value {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`Row ${row.number}, ${column}: ${error.message}`);
  }
}
