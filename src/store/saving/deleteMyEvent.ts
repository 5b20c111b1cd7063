import { pictureNamesIn } from "../../formats/json/pictureName";
import { showEvent, useEventStore } from "../eventStore";
import { notify } from "../noticeStore";
import { saveNow } from "./autosave";
import { deleteStored, readStored, writeUnlessChanged, type StoredEvent } from "./database";
import { heldEvents, hold, toRecord, type HeldEvent } from "./heldEvents";
import { holdStoredPictures } from "./holdStoredPictures";
import { inTurn } from "./inTurn";
import { listMyEvents, openEmptyEvent, openFirstOf } from "./myEvents";
import { dropPartingNote } from "./partingNotes";
import { sweepPictures } from "./sweepPictures";
import { tellOtherTabs } from "./tabChannel";

/** Opens another event in place of one that is going, if that one is open. */
export async function leaveEvent(id: string): Promise<void> {
  if (useEventStore.getState().id !== id) return;
  const others = (await listMyEvents()).filter((other) => other.id !== id);
  if (!(await openFirstOf(others))) await openEmptyEvent();
}

/** Takes back a deleted event that was in memory, to be stored anew. */
export function bringBack({ id, event }: HeldEvent): void {
  hold({ id, event });
  showEvent(id, event);
}

async function restore(record: StoredEvent): Promise<void> {
  try {
    await inTurn(() => writeUnlessChanged(record, record.revision));
    tellOtherTabs(record.id);
    await saveNow();
  } catch {
    notify({
      tone: "problem",
      text: `“${record.name}” could not be put back, because the browser's storage is full or blocked.`,
      actions: [{ label: "Try again", run: () => void restore(record) }],
    });
  }
}

/** Answers with the record that was deleted, if there was one. */
async function erase(id: string): Promise<StoredEvent | undefined> {
  const held = heldEvents.get(id);
  // An event that was never stored can go even while storage is blocked.
  const record = held && held.revision === undefined ? undefined : await readStored(id);
  if (record) {
    await holdStoredPictures(pictureNamesIn(record.text));
    await deleteStored(id);
  }
  if (held) dropPartingNote(toRecord(held));
  if (held?.note) dropPartingNote(held.note);
  heldEvents.delete(id);
  tellOtherTabs(id);
  return record;
}

/** Deletes an event, with a notice that can undo it. */
export async function deleteMyEvent(id: string, name: string): Promise<void> {
  const held = heldEvents.get(id);
  await leaveEvent(id);
  try {
    const record = await inTurn(() => erase(id));
    const undo = (): void => (held ? bringBack(held) : record && void restore(record));
    notify({ key: id, tone: "news", text: `Deleted “${name}”.`, actions: [{ label: "Undo", run: undo }] });
  } catch {
    notify({ tone: "problem", text: `“${name}” could not be deleted: the browser's storage is blocked.` });
  }
  await sweepPictures();
  // There may now be room for what did not fit.
  await saveNow();
}
