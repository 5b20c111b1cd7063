// A page that closes cannot wait for IndexedDB. It leaves what is unsaved in localStorage, which is
// written at once, and the next page to open carries it over.
import { writeEventText } from "../formats/eventJson";
import { heldAssets } from "./assets";
import type { StoredEvent } from "./database";
import { toRecord, unsavedEvents, type HeldEvent } from "./heldEvents";

export interface UnloadBackup {
  readonly record: StoredEvent;
  readonly baseRevision: string | undefined;
}

const prefix = "time-o:unsaved:";
const keyOf = ({ id, writer }: StoredEvent): string => `${prefix}${id}:${writer}`;

/** A backup has no room for pictures. */
function hasUnstoredPicture({ event, storedMap }: HeldEvent): boolean {
  const stored = new Set(storedMap?.sheets.map(({ image }) => image));
  return event.map?.sheets.some(({ image }) => heldAssets.has(image) && !stored.has(image)) ?? false;
}

/** Answers whether all that is unsaved is backed up. */
export function leaveUnloadBackups(): boolean {
  try {
    for (const held of unsavedEvents()) {
      // Storage may lack the heights, so they stay in the text.
      const record = { ...toRecord(held), text: writeEventText(held.event) };
      const backup: UnloadBackup = { record, baseRevision: held.revision };
      localStorage.setItem(keyOf(backup.record), JSON.stringify(backup));
    }
    return !unsavedEvents().some(hasUnstoredPicture);
  } catch {
    return false;
  }
}

function readBackup(key: string): UnloadBackup[] {
  try {
    const backup = JSON.parse(localStorage.getItem(key) ?? "") as UnloadBackup;
    return keyOf(backup.record) === key ? [backup] : [];
  } catch {
    return [];
  }
}

export function readUnloadBackups(): UnloadBackup[] {
  try {
    const keys = Array.from({ length: localStorage.length }, (_, index) => localStorage.key(index) ?? "");
    return keys.filter((key) => key.startsWith(prefix)).flatMap(readBackup);
  } catch {
    return [];
  }
}

/** Drops the backup that this record's writer left for its event, if there is one. */
export function dropUnloadBackup(record: StoredEvent): void {
  try {
    localStorage.removeItem(keyOf(record));
  } catch {
    // Where localStorage is blocked there is no backup.
  }
}
