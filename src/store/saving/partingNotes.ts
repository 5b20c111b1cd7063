// A page that closes cannot wait for IndexedDB. It leaves what is unsaved in localStorage, which is
// written at once, and the next page to open carries it over.
import type { StoredEvent } from "./database";
import { toRecord, unsavedEvents, type HeldEvent } from "./heldEvents";
import { heldPictures } from "./heldPictures";

export interface PartingNote {
  readonly record: StoredEvent;
  readonly baseRevision: string | undefined;
}

const prefix = "time-o:unsaved:";
const keyOf = ({ id, writer }: StoredEvent): string => `${prefix}${id}:${writer}`;

/** A note has no room for pictures. */
function hasUnstoredPicture({ event, storedMap }: HeldEvent): boolean {
  const stored = new Set(storedMap?.sheets.map(({ image }) => image));
  return event.map?.sheets.some(({ image }) => heldPictures.has(image) && !stored.has(image)) ?? false;
}

/** Answers whether all that is unsaved was noted. */
export function leavePartingNotes(): boolean {
  try {
    for (const held of unsavedEvents()) {
      const note: PartingNote = { record: toRecord(held), baseRevision: held.revision };
      localStorage.setItem(keyOf(note.record), JSON.stringify(note));
    }
    return !unsavedEvents().some(hasUnstoredPicture);
  } catch {
    return false;
  }
}

function readNote(key: string): PartingNote[] {
  try {
    const note = JSON.parse(localStorage.getItem(key) ?? "") as PartingNote;
    return keyOf(note.record) === key ? [note] : [];
  } catch {
    return [];
  }
}

export function readPartingNotes(): PartingNote[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
    return keys.filter((key) => key.startsWith(prefix)).flatMap(readNote);
  } catch {
    return [];
  }
}

/** Drops the note that this record's writer left for its event, if there is one. */
export function dropPartingNote(record: StoredEvent): void {
  try {
    localStorage.removeItem(keyOf(record));
  } catch {
    // Where localStorage is blocked there is no note.
  }
}
