import type { EventFollower } from "../session/eventStore";
import { dismissNotice, notify } from "../session/noticeStore";
import { releasePart, storedTextOf } from "./assets";
import { saveNow } from "./autosave";
import {
  binKeyOf,
  deleteBinned,
  deleteUnusedAssets,
  inTurn,
  listBinned,
  moveFromBin,
  readStored,
  type BinnedEvent,
} from "./database";
import { heldEvents } from "./heldEvents";
import { dropSideItems } from "./localItems";
import { causes, noteListChange, problemOf } from "./savingStore";
import { tellOtherTabs } from "./tabs";
import { eventTextsInUnloadBackups } from "./unloadBackup";

export const binDays = 30;
const dayMs = 24 * 3600 * 1000;

export function daysLeftInBin({ deletedAt }: BinnedEvent): number {
  return Math.min(binDays, Math.ceil(binDays - (Date.now() - deletedAt) / dayMs));
}

/** The last deleted comes first. */
export function listBin(): Promise<BinnedEvent[]> {
  return inTurn(listBinned).catch(() => []);
}

export async function restoreFromBin(binned: BinnedEvent): Promise<void> {
  // Its offer to undo the deletion would put an old state over later edits.
  dismissNotice(binned.id);
  try {
    const id = await inTurn(() => moveFromBin(binKeyOf(binned)));
    if (id === undefined) notify({ tone: "problem", text: `“${binned.name}” is no longer in the bin.` });
    else tellOtherTabs(id);
  } catch (error) {
    notify({
      tone: "problem",
      text: `“${binned.name}” is still in the bin, because ${causes[problemOf(error)]}.`,
      actions: [{ label: "Try again", run: () => void restoreFromBin(binned) }],
    });
  }
  noteListChange();
}

/** Frees the room of assets that no event needs. Undoing an edit does not depend on storage: see `heldAssets`. */
export function sweepAssets(): Promise<void> {
  const sweep = (): Promise<void> =>
    deleteUnusedAssets([
      ...[...heldEvents.values()].map(({ event }) => storedTextOf(event)),
      ...eventTextsInUnloadBackups(),
    ]);
  // What is left now goes with the next sweep.
  return inTurn(sweep).catch(() => undefined);
}

/** Results that are removed or replaced leave storage at once. Only an undo step still has them, in memory. */
export const sweepFollowsResults: EventFollower = ({ id, event }, before) => {
  const gone = before.event.results?.runners;
  if (!gone || id !== before.id || gone === event.results?.runners) return;
  void inTurn(() => Promise.resolve(releasePart(gone))).then(sweepAssets);
};

async function erase(events: readonly BinnedEvent[]): Promise<void> {
  for (const binned of events) {
    const { id } = binned;
    await deleteBinned(binKeyOf(binned));
    if (!heldEvents.has(id) && !(await readStored(id))) dropSideItems(id);
    dismissNotice(id);
    tellOtherTabs(id);
  }
}

export async function deleteForGood(events: readonly BinnedEvent[]): Promise<void> {
  await inTurn(() => erase(events)).catch((error) =>
    notify({ tone: "problem", text: `The bin could not be changed, because ${causes[problemOf(error)]}.` }),
  );
  await sweepAssets();
  // There may now be room for what did not fit.
  await saveNow();
}

export async function clearOldFromBin(): Promise<void> {
  const clear = async (): Promise<void> =>
    erase((await listBinned()).filter((binned) => daysLeftInBin(binned) <= 0));
  // What is left now goes with the next visit.
  await Promise.all([inTurn(clear).catch(() => undefined), sweepAssets()]);
}
