import type { ReactNode } from "react";

/** Rows and columns count from 0. The headings are row and column −1. */
export interface CellAddress {
  readonly row: number;
  readonly column: number;
}

export const heading = -1;

export interface Cell {
  readonly content: ReactNode;
  readonly className?: string;
  readonly title?: string;
  readonly isSelected?: boolean;
  readonly sort?: "ascending" | "descending";
  /** Present where the user can type. */
  readonly entry?: Entry;
  /** What a click, Enter or Space does on a heading. The cursor visits only headings that have it. */
  readonly activate?: (how: MoveKind) => void;
}

export interface Entry {
  /** The name of the field, as "Points of 31". */
  readonly label: string;
  readonly text: string;
  /** Delete commits "". An InputError keeps the text in its field, with the reason beside it. */
  readonly commit: (text: string) => void;
}

/** What a move does to the selection: Shift extends it and Ctrl toggles. A step may keep it. */
export type MoveKind = "pick" | "step" | "extend" | "toggle";

/** What a sheet shows, and where its cursor is. */
export interface GridModel {
  readonly rowCount: number;
  readonly columnCount: number;
  readonly cellAt: (address: CellAddress) => Cell;
  readonly cursor: CellAddress;
  readonly moveTo: (address: CellAddress, how: MoveKind) => void;
  readonly selectAll: () => void;
}

export function isSameCell(one: CellAddress, other: CellAddress): boolean {
  return one.row === other.row && one.column === other.column;
}
