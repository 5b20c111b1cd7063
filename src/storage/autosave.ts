import { renameEvent } from "../event/edits/ruleEdits";
import { continueAsCopy, useEventStore, type EventFollower } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { heldAssets } from "./assets";
import { inTurn, writeUnlessChanged } from "./database";
import { heldEvents, hold, toRecord, unsavedEvents, type HeldEvent } from "./heldEvents";
import { newKey } from "./newKey";
import { noteListChange, problemOf, useSavingStore, type StorageProblem } from "./savingStore";
import { rememberOpened, tellOtherTabs } from "./tabs";
import { dropUnloadBackup } from "./unloadBackup";

/** Another tab has changed the event too. Its version keeps the name, and ours becomes a copy. */
function keepBothVersions(held: HeldEvent): void {
  const { name } = held.event;
  const copy = { id: newKey(), event: renameEvent(held.event, `${name} (conflicting copy)`) };
  heldEvents.delete(held.id);
  hold(copy);
  if (useEventStore.getState().id === held.id) continueAsCopy(copy.id, copy.event);
  void saveNow();
  notify({
    tone: "problem",
    text: `“${name}” was also changed in another tab. Both versions are kept in My events: the one from this tab is now “${copy.event.name}”.`,
  });
}

async function save(held: HeldEvent): Promise<void> {
  const { event } = held;
  const record = toRecord(held);
  held.saved = undefined;
  const isWritten = await writeUnlessChanged(record, held.revision, heldAssets);
  if (isWritten) {
    held.saved = event;
    held.revision = record.revision;
    held.storedMap = event.map;
    tellOtherTabs(held.id);
  } else {
    keepBothVersions(held);
  }
  if (held.backup) dropUnloadBackup(held.backup);
  // A backup that was left during the write holds a later edit.
  if (held.event === event) dropUnloadBackup(record);
}

async function saveUnsaved(): Promise<void> {
  let problem: StorageProblem | undefined;
  // One event that does not fit must not keep the others from being saved.
  for (const held of unsavedEvents()) await save(held).catch((error) => (problem = problemOf(error)));
  for (const { id, event, saved } of heldEvents.values()) {
    if (event === saved && id !== useEventStore.getState().id) heldEvents.delete(id);
  }
  useSavingStore.setState({ problem, isSaving: !problem && unsavedEvents().length > 0 });
  noteListChange();
}

/** Stores whatever is unsaved. A failure shows in the saving store, and the events stay in memory. */
export function saveNow(): Promise<void> {
  if (unsavedEvents().length > 0) useSavingStore.setState({ isSaving: true });
  return inTurn(saveUnsaved);
}

/** Stores every edit at once. */
export const autosave: EventFollower = ({ id, whole: event }, before) => {
  if (id !== before.id && useSavingStore.getState().problem !== "newer") rememberOpened(id);
  (heldEvents.get(id) ?? hold({ id, event })).event = event;
  void saveNow();
};
