import type { Seconds } from "../../event/event";
import { plainWords } from "../import/plainWords";
import { inCell, type Row } from "../table/worksheet";
import { timeFrom } from "./values";

/** The cells of a table, by the names in its header. */
export class Columns {
  readonly header: Row;
  /** In lower case, without accents, spaces or marks. */
  readonly names: readonly string[];
  private readonly known = new Map<string, number>();

  constructor(header: Row) {
    this.header = header;
    this.names = header.cells.map((cell) => plainWords(cell).normalize().replaceAll(" ", ""));
  }

  /** The column of the first of some names, written "a|b", that the header has. -1 for none. */
  find(names: string): number {
    const column =
      this.known.get(names) ??
      names
        .split("|")
        .map((name) => this.names.indexOf(name))
        .find((index) => index >= 0) ??
      -1;
    this.known.set(names, column);
    return column;
  }

  has(...needed: string[]): boolean {
    return needed.every((names) => this.find(names) >= 0);
  }

  text(row: Row, names: string): string {
    return row.cells[this.find(names)] ?? "";
  }

  /** Without the header's repeats, as above each class or page. */
  body(rows: readonly Row[]): Row[] {
    const title = this.header.cells.slice(0, 3).join();
    return rows.filter(
      ({ number, cells }) => number > this.header.number && cells.slice(0, 3).join() !== title,
    );
  }
}

export const timeInCell = (row: Row, column: number, text = row.cells[column]): Seconds | undefined =>
  inCell(row, `column ${column + 1}`, () => timeFrom(text));

/**
 * The times of one run as they were before a spreadsheet took 28:48 for hours and saved 28:48:00.
 * `about` is how long the run took, or else the time limit.
 */
export function asTyped(texts: readonly string[], about: Seconds): string[] {
  const figures = texts.map((text) => (/^\d+:\d\d(:\d\d)?$/.test(text) ? text.split(":").map(Number) : []));
  const times = figures.map((parts) => parts.reduce((sum, part) => sum * 60 + part, 0));
  const isSuspect = (index: number): boolean => figures[index][2] === 0;
  const longest = times.reduce(
    (most, time, index) => (isSuspect(index) ? most : Math.max(most, time)),
    about,
  );
  const isAbsurd = (time: Seconds): boolean => time > 2 * longest + 3600;
  if (!times.some(isAbsurd)) return [...texts];
  let before = 0;
  return texts.map((text, index) => {
    // 1:05:00 may be what it says, and then only its place in the run tells.
    const isChanged = isSuspect(index) && (isAbsurd(times[index]) || times[index] / 60 >= before);
    before = isChanged ? times[index] / 60 : times[index] || before;
    return isChanged ? text.slice(0, -3) : text;
  });
}

export const isTotal = ({ cells }: Row): boolean => /^(total|sum)\b/i.test(cells[0]);

/** Room for a title and remarks above the header. */
const mostRowsAbove = 20;

export function findHeader(rows: readonly Row[], fits: (columns: Columns) => boolean): Columns | undefined {
  return rows
    .slice(0, mostRowsAbove)
    .map((row) => new Columns(row))
    .find(fits);
}
