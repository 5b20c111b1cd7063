import { reasonOf } from "../../../event/InputError";
import type { KeyPress } from "./cellAfterKey";
import type { Entry } from "./cells";

/** How typing in a cell begins. */
export interface TypedText {
  readonly text: string;
  /** "replace" began with a keystroke, so every arrow ends it. The others begin with the cell's own text. */
  readonly mode: "replace" | "select" | "append";
  readonly problem?: string;
}

/** Commits the text, and gives the reason if it is refused. */
export function refusalOf(entry: Pick<Entry, "commit">, text: string): string | undefined {
  try {
    entry.commit(text);
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

/** The typing that a key begins, if any. */
export function typedAfterKey(
  entry: Entry,
  press: KeyPress & { readonly altKey: boolean },
): TypedText | undefined {
  if (press.key === "Enter") return { text: entry.text, mode: "select" };
  if (press.key === "F2") return { text: entry.text, mode: "append" };
  // Windows reports AltGr as Ctrl and Alt together.
  const isShortcut = press.metaKey || (press.ctrlKey && !press.altKey);
  if (isShortcut || press.key === " ") return undefined;
  // The field opens empty and the keystroke itself lands in it, so accents and input methods work.
  const isTyping = [...press.key].length === 1 || press.key === "Dead" || press.key === "Process";
  return isTyping ? { text: "", mode: "replace" } : undefined;
}
