import { samples } from "../event/samples";
import { useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { heldAssets } from "./assets";
import { clearOldFromBin } from "./bin";
import { writeUnlessChanged } from "./database";
import { download } from "./download";
import { openSample } from "./eventFiles";
import { followOtherTabs } from "./followOtherTabs";
import { heldEvents, hold } from "./heldEvents";
import { writeLocal } from "./localItems";
import { listMyEvents, openEmptyEvent, openFirstOf, readOrOffer } from "./myEvents";
import { lastOpened, tellOtherTabs } from "./tabs";
import { dropUnloadBackup, readUnloadBackups, type UnloadBackup, type UnusableBackup } from "./unloadBackup";

async function carryOver({ record, baseRevision }: UnloadBackup): Promise<void> {
  const isWritten = await writeUnlessChanged(record, baseRevision, heldAssets).catch(() => false);
  const unsaved = isWritten ? undefined : readOrOffer(record);
  // Autosave takes it from here: it keeps both versions of a conflict, and announces failing storage.
  if (unsaved) hold({ id: unsaved.id, event: unsaved.event, revision: baseRevision, backup: record });
  if (!isWritten) return;
  dropUnloadBackup(record);
  tellOtherTabs(record.id);
}

function tellOfUnusable({ key, text, fault }: UnusableBackup): void {
  if (fault === "newer") {
    const newer =
      "A newer version of Time-O left unsaved changes in this browser. They are kept as they are.";
    return notify({ tone: "problem", text: `${newer} Update Time-O to get them.` });
  }
  notify({
    key,
    tone: "problem",
    text: "The last changes made before Time-O closed are damaged, and were not used. Your events are as they were last saved.",
    actions: [
      { label: "Download them", run: () => download(new Blob([text]), "Damaged changes", "txt") },
      { label: "Discard them", run: () => void writeLocal(key, undefined) },
    ],
  });
}

async function openFirstEvent(): Promise<void> {
  const events = await listMyEvents();
  const lastId = lastOpened();
  const lastFirst = events.toSorted((one, other) => Number(other.id === lastId) - Number(one.id === lastId));
  if (await openFirstOf(lastFirst)) return;
  const clubNight = samples.find(({ id }) => id === "club-night");
  if (!clubNight || !(await openSample(clubNight))) await openEmptyEvent();
  const held = heldEvents.get(useEventStore.getState().id);
  if (held) held.standIn = held.event;
}

/** Opens the event that was open last, or on a first visit the club night. Autosave must be wired already. */
export async function startSaving(): Promise<void> {
  for (const backup of readUnloadBackups()) {
    if ("fault" in backup) tellOfUnusable(backup);
    else await carryOver(backup);
  }
  await openFirstEvent();
  followOtherTabs();
  void clearOldFromBin();
}
