import { unguardText } from "../formulaGuard";
import { checkSheetSize, trimmedRows, type Row } from "../worksheet";
import type { Cell } from "./cells";

/** A block of cells with its edges, counted from 0. */
export interface Block {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export interface ShownCells {
  readonly rows: readonly Row[];
  readonly hasHourCells: boolean;
  /** The numbers of the hidden rows that hold something. */
  readonly hiddenRows: readonly number[];
}

/** More than a list of legs has, which is the only table that comes near the limit of rows. */
const cellsPerRow = 8;

const isWholeMinuteInHours = (cell: Cell | undefined): boolean =>
  cell?.style === "hours" && /^[1-9]\d*:\d\d:00$/.test(cell.text);

/** Gathers a sheet in any order, so that merges, hidden rows and limits mean the same in every format. */
export class SheetGrid {
  private readonly rows = new Map<number, (Cell | undefined)[]>();
  private readonly hidden = new Set<number>();
  private readonly merges: Block[] = [];
  private cellCount = 0;

  put(row: number, column: number, cell: Cell): void {
    const text = unguardText(cell.text);
    if (text === "") return;
    const cells = this.rows.get(row) ?? [];
    this.rows.set(row, cells);
    this.count(Math.max(1, column + 1 - cells.length));
    checkSheetSize(this.rows.size, column);
    cells[column] = text === cell.text ? cell : { ...cell, text };
  }

  hide(row: number): void {
    this.hidden.add(row);
  }

  merge(block: Block): void {
    this.count(1);
    this.merges.push(block);
  }

  /** What someone who opens the sheet sees. */
  shown(): ShownCells {
    const filled = [...this.rows].sort(([one], [other]) => one - other);
    const lastRow = filled.at(-1)?.[0] ?? -1;
    for (const block of this.merges) this.spread({ ...block, bottom: Math.min(block.bottom, lastRow) });
    const visible = filled.filter(([row]) => !this.hidden.has(row));
    const rows = visible.map(([row, cells]) => ({
      number: row + 1,
      cells: Array.from(cells, (cell) => cell?.text ?? ""),
    }));
    return {
      rows: trimmedRows(rows),
      hasHourCells: visible.some(([, cells]) => cells.some(isWholeMinuteInHours)),
      hiddenRows: filled.filter(([row]) => this.hidden.has(row)).map(([row]) => row + 1),
    };
  }

  /** A few bytes can repeat or merge millions of cells, so the work is counted as it is done. */
  private count(cells: number): void {
    this.cellCount += cells;
    checkSheetSize(this.cellCount / cellsPerRow, 0);
  }

  /** A merged value goes down its first column. A row with nothing of its own only makes the one above taller. */
  private spread({ top, bottom, left, right }: Block): void {
    const value = this.rows.get(top)?.[left];
    for (let row = top; row <= bottom; row++) {
      const cells = this.rows.get(row);
      this.count(Math.max(1, Math.min(right + 1, cells?.length ?? 0) - left));
      // A merge may cover older values, which nobody sees.
      cells?.fill(undefined, left, right + 1);
      if (value && (row === top || cells?.some(Boolean))) this.put(row, left, value);
    }
  }
}

export interface Sheet {
  readonly name: string;
  readonly isHidden: boolean;
  /** Called only for the sheets that are tried. */
  readonly fill: (grid: SheetGrid) => void;
}
