import { useLayoutEffect, useRef, type KeyboardEvent } from "react";
import { flushSync } from "react-dom";
import { cellAfterKey } from "./cellAfterKey";
import { isSameCell, type CellAddress, type GridModel } from "./cells";
import { refusalOf, typedAfterKey, type TypedText } from "./typedText";

interface GridKeys {
  readonly onKeyDown: (press: KeyboardEvent) => void;
  /** Moves the cursor as the key says, if it is one that does. */
  readonly moveByKey: (press: KeyboardEvent) => void;
}

export function useGridKeys(model: GridModel, beginTyping: (typedText: TypedText) => void): GridKeys {
  // A key that ends typing moves over the rows as they are after the edit.
  const latest = useRef(model);
  useLayoutEffect(() => {
    latest.current = model;
  });
  // After a run of Tabs, Enter goes to the next row under the first of them.
  const tabRun = useRef<{ firstColumn: number; at: CellAddress }>(undefined);
  const hasEscaped = useRef(false);

  function moveByKey(press: KeyboardEvent): void {
    const { cursor, moveTo } = latest.current;
    const run = tabRun.current && isSameCell(tabRun.current.at, cursor) ? tabRun.current : undefined;
    const from = press.key === "Enter" && run ? { ...cursor, column: run.firstColumn } : cursor;
    const next = cellAfterKey({ ...latest.current, cursor: from }, press);
    if (!next) return;
    press.preventDefault();
    const continuesRun = press.key === "Tab" && !press.shiftKey && next.row === cursor.row;
    tabRun.current = continuesRun ? { firstColumn: run?.firstColumn ?? cursor.column, at: next } : undefined;
    moveTo(next, press.shiftKey && press.key !== "Tab" && press.key !== "Enter" ? "extend" : "step");
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (press.target !== press.currentTarget || press.key === "Shift") return;
    const leaves = press.key === "Tab" && hasEscaped.current;
    hasEscaped.current = press.key === "Escape";
    if (leaves) return;

    const { entry, activate } = model.cellAt(model.cursor);
    const typedText = entry && typedAfterKey(entry, press);
    const endsTabRun = press.key === "Enter" && tabRun.current && isSameCell(tabRun.current.at, model.cursor);
    if (typedText && !endsTabRun) {
      if (typedText.mode !== "replace") press.preventDefault();
      // A letter typed into a cell is no shortcut for the page.
      press.stopPropagation();
      flushSync(() => beginTyping(typedText));
    } else if (activate && (press.key === "Enter" || press.key === " ")) {
      press.preventDefault();
      activate(press.shiftKey ? "extend" : "toggle");
    } else if (press.key === "Delete" || press.key === "Backspace") {
      // On a row's heading the key is left to the page, which removes what is selected.
      if (!activate || model.cursor.column >= 0) press.preventDefault();
      const problem = entry && refusalOf(entry, "");
      if (problem) beginTyping({ text: "", mode: "replace", problem });
    } else if (press.key.toLowerCase() === "a" && (press.ctrlKey || press.metaKey)) {
      press.preventDefault();
      model.selectAll();
    } else if (press.key === " ") {
      press.preventDefault();
    } else if (!press.altKey) {
      moveByKey(press);
    }
  }

  return { onKeyDown, moveByKey };
}
