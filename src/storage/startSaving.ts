import { samples } from "../event/samples";
import { heldAssets } from "./assets";
import { writeUnlessChanged } from "./database";
import { sweepAssets } from "./deleteMyEvent";
import { openSample } from "./eventFiles";
import { followOtherTabs } from "./followOtherTabs";
import { hold } from "./heldEvents";
import { listMyEvents, openEmptyEvent, openFirstOf, readOrOffer } from "./myEvents";
import { lastOpened, tellOtherTabs } from "./tabs";
import { dropUnloadBackup, readUnloadBackups, type UnloadBackup } from "./unloadBackup";

async function carryOver({ record, baseRevision }: UnloadBackup): Promise<void> {
  const isWritten = await writeUnlessChanged(record, baseRevision, heldAssets).catch(() => false);
  const unsaved = isWritten ? undefined : readOrOffer(record);
  // Autosave takes it from here: it keeps both versions of a conflict, and announces failing storage.
  if (unsaved) hold({ id: unsaved.id, event: unsaved.event, revision: baseRevision, backup: record });
  if (!isWritten) return;
  dropUnloadBackup(record);
  tellOtherTabs(record.id);
}

async function openFirstEvent(): Promise<void> {
  const events = await listMyEvents();
  const lastId = lastOpened();
  const lastFirst = events.toSorted((one, other) => Number(other.id === lastId) - Number(one.id === lastId));
  if (await openFirstOf(lastFirst)) return;
  const clubNight = samples.find(({ id }) => id === "club-night");
  if (!clubNight || !(await openSample(clubNight))) await openEmptyEvent();
}

/** Opens the event that was open last, or on a first visit the club night. Autosave must be wired already. */
export async function startSaving(): Promise<void> {
  for (const backup of readUnloadBackups()) await carryOver(backup);
  await openFirstEvent();
  followOtherTabs();
  void sweepAssets();
}
