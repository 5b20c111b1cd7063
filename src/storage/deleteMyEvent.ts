import { assetNamesIn } from "../formats/assetName";
import { showEvent, useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { heldAssets, holdStoredAssets, storedTextOf } from "./assets";
import { saveNow } from "./autosave";
import {
  deleteStored,
  deleteUnusedAssets,
  inTurn,
  readStored,
  writeUnlessChanged,
  type StoredEvent,
} from "./database";
import { heldEvents, hold, toRecord, type HeldEvent } from "./heldEvents";
import { listMyEvents, openEmptyEvent, openFirstOf } from "./myEvents";
import { tellOtherTabs } from "./tabs";
import { dropUnloadBackup, readUnloadBackups } from "./unloadBackup";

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
    await inTurn(() => writeUnlessChanged(record, record.revision, heldAssets));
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
    await holdStoredAssets(assetNamesIn(record.text));
    await deleteStored(id);
  }
  if (held) dropUnloadBackup(toRecord(held));
  if (held?.backup) dropUnloadBackup(held.backup);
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
  await sweepAssets();
  // There may now be room for what did not fit.
  await saveNow();
}

/** Frees the room of assets that no event needs. Undo does not depend on storage: see `heldAssets`. */
export function sweepAssets(): Promise<void> {
  const sweep = (): Promise<void> =>
    deleteUnusedAssets([
      ...[...heldEvents.values()].map(({ event }) => storedTextOf(event)),
      ...readUnloadBackups().map(({ record }) => record.text),
    ]);
  // What is left now goes with the next sweep.
  return inTurn(sweep).catch(() => undefined);
}
