import { lastCourseOf } from "./lastCourse";
import { assetNamesIn } from "../formats/assetName";
import { showEvent, useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { holdStoredAssets } from "./assets";
import { saveNow } from "./autosave";
import { binDays, restoreFromBin, sweepAssets } from "./bin";
import { deleteStored, inTurn, moveToBin, readStored, type BinnedEvent } from "./database";
import { heldEvents, hold, toRecord, type HeldEvent } from "./heldEvents";
import { dropSideItems } from "./localItems";
import { listMyEvents, openEmptyEvent, openFirstOf } from "./myEvents";
import { causes, problemOf } from "./savingStore";
import { tellOtherTabs } from "./tabs";
import { dropUnloadBackup } from "./unloadBackup";

/** Opens another event in place of one that is going, if that one is open. */
export async function leaveEvent(id: string): Promise<void> {
  if (useEventStore.getState().id !== id) return;
  const others = (await listMyEvents()).filter((other) => other.id !== id);
  if (!(await openFirstOf(others))) await openEmptyEvent();
}

/** Takes back a deleted event that was in memory. Storing it anew takes it out of the bin. */
export function bringBack({ id, event, revision }: HeldEvent): void {
  hold({ id, event, revision });
  showEvent(id, event, lastCourseOf(id));
}

function forget(id: string): void {
  const held = heldEvents.get(id);
  if (held) dropUnloadBackup(toRecord(held));
  if (held?.backup) dropUnloadBackup(held.backup);
  heldEvents.delete(id);
  tellOtherTabs(id);
}

async function putInBin(id: string): Promise<BinnedEvent | undefined> {
  const held = heldEvents.get(id);
  // An event that was never stored can go even while storage is blocked.
  const record = held && held.revision === undefined ? undefined : await readStored(id);
  // Undo must not depend on the bin, which another tab may empty.
  if (record && held) await holdStoredAssets(assetNamesIn(record.text));
  const binned = record && (await moveToBin(id));
  forget(id);
  return binned;
}

function tellOfFailure(id: string, name: string, error: unknown): void {
  const problem = problemOf(error);
  const skipBin = { label: "Delete it for good", run: () => void deletePastBin(id, name) };
  notify({
    key: id,
    tone: "problem",
    text: `“${name}” could not be put in the bin, because ${causes[problem]}.`,
    actions: problem === "full" ? [skipBin] : [],
  });
}

/** The way to make room where storage is too full even to move an event. */
async function deletePastBin(id: string, name: string): Promise<void> {
  await leaveEvent(id);
  await inTurn(async () => {
    await deleteStored(id);
    forget(id);
    dropSideItems(id);
  }).catch((error) => tellOfFailure(id, name, error));
  await sweepAssets();
  await saveNow();
}

/** Puts an event in the bin, with a notice that can undo it. */
export async function deleteMyEvent(id: string, name: string): Promise<void> {
  const held = heldEvents.get(id);
  await leaveEvent(id);
  try {
    const binned = await inTurn(() => putInBin(id));
    const undo = (): void => (held ? bringBack(held) : binned && void restoreFromBin(binned));
    const isAllInBin = binned && held?.event === held?.saved;
    const fate = isAllInBin
      ? `It stays in the bin in My events for ${binDays} days.`
      : "What could not be saved of it is not in the bin.";
    notify({
      key: id,
      tone: isAllInBin ? "news" : "problem",
      text: `Deleted “${name}”. ${fate}`,
      actions: [{ label: "Undo", run: undo }],
    });
  } catch (error) {
    tellOfFailure(id, name, error);
  }
  await saveNow();
}
