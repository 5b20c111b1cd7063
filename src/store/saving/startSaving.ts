import { samples } from "../../event/samples";
import { followEventMap } from "../mapImagesShown";
import { startAutosave } from "./autosave";
import { writeUnlessChanged } from "./database";
import { openSample } from "./eventFiles";
import { followOtherTabs } from "./followOtherTabs";
import { hold } from "./heldEvents";
import { lastOpened } from "./lastOpened";
import { listMyEvents, openEmptyEvent, openFirstOf, readOrOffer } from "./myEvents";
import { dropPartingNote, readPartingNotes, type PartingNote } from "./partingNotes";
import { sweepPictures } from "./sweepPictures";
import { tellOtherTabs } from "./tabChannel";

async function carryOver({ record, baseRevision }: PartingNote): Promise<void> {
  const isWritten = await writeUnlessChanged(record, baseRevision).catch(() => false);
  const noted = isWritten ? undefined : readOrOffer(record);
  // Autosave takes it from here: it keeps both versions of a conflict, and announces failing storage.
  if (noted) hold({ id: noted.id, event: noted.event, revision: baseRevision, note: record });
  if (!isWritten) return;
  dropPartingNote(record);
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

/** Opens the event that was open last, or on a first visit the club night, and keeps all edits stored. */
export async function startSaving(): Promise<void> {
  startAutosave();
  followEventMap();
  for (const note of readPartingNotes()) await carryOver(note);
  await openFirstEvent();
  followOtherTabs();
  void sweepPictures();
}
