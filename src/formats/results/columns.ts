import type { Seconds } from "../../event/event";
import { plainWords } from "../import/plainWords";
import { inCell, type Row } from "../table/worksheet";
import { timeFrom } from "./values";

/** The cells of a table, by the names in its header. */
export class Columns {
  /** In lower case, without accents, spaces or marks. */
  readonly names: readonly string[];
  private readonly known = new Map<string, number>();

  constructor(readonly header: Row) {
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
    return rows.filter(({ number, cells }) => number > this.header.number && cells.slice(0, 3).join() !== title);
  }
}

export const timeInCell = (row: Row, column: number, text = row.cells[column]): Seconds | undefined =>
  inCell(row, `column ${column + 1}`, () => timeFrom(text));

/** Room for a title and remarks above the header. */
const mostRowsAbove = 20;

export function findHeader(rows: readonly Row[], fits: (columns: Columns) => boolean): Columns | undefined {
  return rows
    .slice(0, mostRowsAbove)
    .map((row) => new Columns(row))
    .find(fits);
}
