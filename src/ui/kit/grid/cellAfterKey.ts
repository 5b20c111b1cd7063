import { heading, type CellAddress, type GridModel } from "./cells";

export interface KeyPress {
  readonly key: string;
  readonly shiftKey: boolean;
  readonly ctrlKey: boolean;
  readonly metaKey: boolean;
}

type Layout = Pick<GridModel, "rowCount" | "columnCount" | "cellAt" | "cursor">;

const rowsPerPage = 10;

/** The next cell that takes typing, in reading order. Past either end there is none, and Tab leaves. */
function nextEntry({ rowCount, columnCount, cellAt, cursor }: Layout, step: 1 | -1): CellAddress | undefined {
  const isBeforeRow = cursor.column === heading && step === -1;
  const from = cursor.row === heading ? -1 : cursor.row * columnCount + (isBeforeRow ? 0 : cursor.column);
  for (let index = from + step; index >= 0 && index < rowCount * columnCount; index += step) {
    const address = { row: Math.floor(index / columnCount), column: index % columnCount };
    if (cellAt(address).entry) return address;
  }
  return undefined;
}

function nextRowWithEntry({ rowCount, cellAt, cursor }: Layout, step: 1 | -1): CellAddress {
  for (let row = cursor.row + step; row >= 0 && row < rowCount; row += step) {
    if (cellAt({ row, column: cursor.column }).entry) return { row, column: cursor.column };
  }
  return cursor;
}

/** Where a key takes the cursor, or undefined for a key that is not the sheet's to handle. */
export function cellAfterKey(layout: Layout, press: KeyPress): CellAddress | undefined {
  const { row, column } = layout.cursor;
  const [lastRow, lastColumn] = [layout.rowCount - 1, layout.columnCount - 1];
  const toEdge = press.ctrlKey || press.metaKey;
  const reach = (toRow: number, toColumn: number): CellAddress => {
    const address = {
      row: Math.max(heading, Math.min(toRow, lastRow)),
      column: Math.max(heading, Math.min(toColumn, lastColumn)),
    };
    const isHeading = address.row === heading || address.column === heading;
    return isHeading && (press.shiftKey || !layout.cellAt(address).activate) ? layout.cursor : address;
  };
  switch (press.key) {
    case "ArrowUp":
      return reach(toEdge ? 0 : row - 1, column);
    case "ArrowDown":
      return reach(toEdge ? lastRow : row + 1, column);
    case "ArrowLeft":
      return reach(row, toEdge ? 0 : column - 1);
    case "ArrowRight":
      return reach(row, toEdge ? lastColumn : column + 1);
    case "PageUp":
      return reach(Math.max(0, row - rowsPerPage), column);
    case "PageDown":
      return reach(row + rowsPerPage, column);
    case "Home":
      return reach(toEdge ? 0 : row, 0);
    case "End":
      return reach(toEdge ? lastRow : row, lastColumn);
    case "Tab":
      return nextEntry(layout, press.shiftKey ? -1 : 1);
    case "Enter":
      return nextRowWithEntry(layout, press.shiftKey ? -1 : 1);
  }
  return undefined;
}
