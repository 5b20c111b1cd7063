import { removeCodes } from "../../features/controls/controlActions";
import { pickFiles } from "../../features/import/openFiles";
import { saveOpenEvent } from "../../features/myEvents/askAboutNames";
import { isReviewing } from "../../features/results/resultsStore";
import { openDialog } from "../../session/dialogStore";
import { redo, undo, useEventStore } from "../../session/eventStore";
import { notify } from "../../session/noticeStore";
import { useSelectionStore } from "../../session/selectionStore";
import { useListener } from "../kit/browserHooks";
import { commitTyping } from "../kit/Field";

/** The key that is held for a shortcut, as it is written on this keyboard. */
export const commandKey = /Mac|iPhone|iPad/.test(navigator.userAgent) ? "⌘" : "Ctrl";

export const textFields = "input:not([type=checkbox], [type=radio]), textarea, select, [contenteditable]";

/** On a keyboard without Latin letters, the key's place tells which letter is meant. */
export const letterOf = ({ key, code }: KeyboardEvent): string =>
  (/^[ -~]$/.test(key) ? key : code.replace("Key", "")).toLowerCase();

function removeSelection(): void {
  // There the selection only points things out.
  if (isReviewing()) return;
  const { start } = useEventStore.getState().event;
  const selected = useSelectionStore.getState().codes;
  const codes = selected.filter((code) => code !== start.code);
  if (codes.length > 0) {
    removeCodes(codes);
  } else if (selected.length > 0) {
    notify({ tone: "news", text: "Every event has a start. It can be moved, but not removed." });
  }
}

function saveFile(): void {
  commitTyping();
  saveOpenEvent();
}

function actionOf(press: KeyboardEvent, target: Element): (() => void) | undefined {
  if (press.defaultPrevented || press.altKey || target.closest(".dialog, .menu, .present")) return undefined;
  if (press.ctrlKey || press.metaKey) {
    const letter = letterOf(press);
    if (letter === "s") return saveFile;
    if (letter === "o") return pickFiles;
    // While there is typing to take back, undo is the browser's.
    if (target.matches("[data-dirty]")) return undefined;
    if (letter === "z") return press.shiftKey ? redo : undo;
    return letter === "y" ? redo : undefined;
  }
  if (target.matches(textFields)) return undefined;
  if (press.key === "Delete" || press.key === "Backspace") return removeSelection;
  return press.key === "?" ? () => openDialog("help") : undefined;
}

function onKeyDown(press: KeyboardEvent): void {
  const action = press.target instanceof Element ? actionOf(press, press.target) : undefined;
  if (!action) return;
  press.preventDefault();
  action();
}

/** The keys that work anywhere on the page, unless the part in focus has taken them. */
export function useShortcuts(): void {
  useListener(window, "keydown", onKeyDown);
}
