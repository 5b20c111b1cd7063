import { useRef, type DOMAttributes, type MouseEvent, type RefObject } from "react";
import { isSameCell, type Cell, type CellAddress, type GridModel, type MoveKind } from "./cells";
import type { TypedText } from "./typedText";

type CellHandlers = Pick<DOMAttributes<HTMLElement>, "onMouseDown" | "onMouseEnter" | "onClick">;

function moveKindOf(press: MouseEvent): MoveKind {
  if (press.shiftKey) return "extend";
  return press.ctrlKey || press.metaKey ? "toggle" : "pick";
}

/** A click or a tap picks a cell, a second one types in it, and a drag selects a block. */
export function useGridMouse(
  model: GridModel,
  grid: RefObject<HTMLElement | null>,
  isTyping: boolean,
  beginTyping: (typedText: TypedText) => void,
): (address: CellAddress, cell: Cell) => CellHandlers {
  const pressed = useRef<{ isSecond: boolean }>(undefined);

  return (address, { entry, activate }) => ({
    onMouseDown(press) {
      if (press.button !== 0) return;
      press.preventDefault();
      pressed.current = undefined;
      // Typing that is still open was refused, and waits to be mended or discarded.
      if (isTyping) return grid.current?.querySelector<HTMLElement>(".cell-input input")?.focus();
      const how = moveKindOf(press);
      const wasHere = document.activeElement === grid.current && isSameCell(address, model.cursor);
      grid.current?.focus({ preventScroll: true });
      if (activate) return activate(how === "extend" ? how : "toggle");
      if (address.row < 0 || address.column < 0) return;
      pressed.current = { isSecond: wasHere && how === "pick" };
      model.moveTo(address, how);
    },
    onMouseEnter(move) {
      if (move.buttons !== 1) pressed.current = undefined;
      if (pressed.current && address.row >= 0 && address.column >= 0) model.moveTo(address, "extend");
    },
    onClick() {
      if (pressed.current?.isSecond && entry) beginTyping({ text: entry.text, mode: "select" });
      pressed.current = undefined;
    },
  });
}
