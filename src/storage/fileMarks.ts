// What each event was when it was last in a file: saved as one, backed up, or opened from one.
import { useEventStore } from "../session/eventStore";
import { fingerprintOf, storedTextOf } from "./assets";
import { heldEvents } from "./heldEvents";
import { readLocal, sideKeyOf, writeLocal } from "./localItems";
import { noteListChange } from "./savingStore";
import { tellOtherTabs } from "./tabs";

export type FileState = "never" | "changed" | "same";

export const fileStateWords: Record<FileState, string> = {
  never: "No file yet",
  changed: "Changed since its last file",
  same: "Same as its last file",
};

export const fileMarkOf = (id: string): string | undefined => readLocal(sideKeyOf("filed", id));

/** It goes by content, so an undo back to what the file holds counts as no change. */
export function fileStateOf(mark: string | undefined, textOf: () => string): FileState {
  if (mark === undefined) return "never";
  return mark === fingerprintOf(textOf()) ? "same" : "changed";
}

export function markAsFiled(id: string, text: string): void {
  writeLocal(sideKeyOf("filed", id), fingerprintOf(text));
  noteListChange();
  tellOtherTabs(id);
}

/** Call it straight after a file has opened. An event that is in storage already did not come from that file. */
export function markJustOpenedAsFiled(): void {
  const { id, whole } = useEventStore.getState();
  if (heldEvents.get(id)?.revision === undefined) markAsFiled(id, storedTextOf(whole));
}
