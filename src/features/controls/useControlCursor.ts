import { useState } from "react";
import { selectPlaces, togglePlace, useSelectionStore } from "../../session/selectionStore";
import { heading, type CellAddress, type GridModel, type MoveKind } from "../../ui/kit/grid/cells";
import type { ControlRow } from "./useControlRows";

interface Spot {
  /** Undefined on the headings, and on the empty row that takes a new code. */
  readonly key: ControlRow["key"] | undefined;
  readonly window: number;
  /** Where the row was last seen, in case it goes. */
  readonly row: number;
  readonly column: number;
}

export interface ControlCursor extends Pick<GridModel, "cursor" | "moveTo"> {
  /** Goes to a row of a control that may be about to get it. The selection stays. */
  readonly goToWindow: (code: string, window: number, column: number) => void;
}

/** The table's cursor. It selects the rows that it moves to, and follows a selection made elsewhere. */
export function useControlCursor(rows: readonly ControlRow[]): ControlCursor {
  const codes = useSelectionStore((state) => state.codes);
  const [spot, setSpot] = useState<Spot>({ key: "start", window: 0, row: 0, column: 0 });
  const [anchor, setAnchor] = useState(spot);
  const [followed, setFollowed] = useState<readonly string[]>();

  const spotAt = ({ row, column }: CellAddress): Spot => ({
    key: rows[row]?.key,
    window: rows[row]?.window ?? 0,
    row,
    column,
  });
  function rowOf({ key, window, row }: Spot): number {
    const found = rows.findLastIndex((other) => other.key === key && other.window <= window);
    return found >= 0 ? found : Math.min(row, rows.length);
  }
  const cursor = { row: rowOf(spot), column: spot.column };

  if (codes !== followed) {
    setFollowed(codes);
    const row = rows.findIndex(({ place }) => place.code === codes.at(-1));
    if (row >= 0 && !codes.includes(rows[cursor.row]?.place.code)) {
      const picked = spotAt({ row, column: Math.max(0, spot.column) });
      setSpot(picked);
      setAnchor(picked);
    }
  }

  function moveTo(address: CellAddress, how: MoveKind): void {
    setSpot(spotAt(address));
    if (how !== "extend") setAnchor(spotAt(address));
    const code: string | undefined = rows[address.row]?.place.code;
    // Steps along a selected row or among the tick boxes keep the selection, so that several can be edited.
    const keeps = address.column === heading || (address.row === cursor.row && codes.includes(code));
    if (address.row === heading || (how === "step" && keeps)) return;
    if (how === "extend") {
      const ends = [Math.max(0, rowOf(anchor)), address.row];
      const block = rows.slice(Math.min(...ends), Math.max(...ends) + 1);
      selectPlaces([...new Set(block.map(({ place }) => place.code))]);
    } else if (code === undefined) selectPlaces([]);
    else if (how === "toggle") togglePlace(code);
    else selectPlaces([code]);
    setFollowed(useSelectionStore.getState().codes);
  }

  function goToWindow(code: string, window: number, column: number): void {
    const first = spotAt({ row: rows.findIndex(({ place }) => place.code === code), column });
    setSpot({ ...first, window });
    setAnchor({ ...first, window });
  }

  return { cursor, moveTo, goToWindow };
}
