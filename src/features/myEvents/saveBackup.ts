import { InputError } from "../../event/InputError";
import { assetNamesIn } from "../../formats/assetName";
import type { BackedUpEvent } from "../../formats/backup/backupFile";
import { counted, listed } from "../../report/words";
import { notify } from "../../session/noticeStore";
import { fileTextOf, readAsset } from "../../storage/assets";
import { inTurn, listStored, type StoredEvent } from "../../storage/database";
import { download } from "../../storage/download";
import { markAsFiled } from "../../storage/fileMarks";
import { toRecord, unsavedEvents } from "../../storage/heldEvents";
import { readLocal, sideKeyOf } from "../../storage/localItems";
import { fileTextAsChosen, holdsNames, leftOutBy, type NamesChoice } from "../../storage/runnerNames";
import { causes, problemOf } from "../../storage/savingStore";
import { noticeMissingPart } from "../offline/updateStore";
import { askAboutNames } from "./askAboutNames";

const key = "backup";

/** By the user's own calendar, and in an order that sorts. */
function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Unlike the list of my events, it fails where storage cannot be read: half a backup must not pass for one. */
async function allEvents(): Promise<StoredEvent[]> {
  const stored = await listStored();
  const unsaved = unsavedEvents().map(toRecord);
  return [...unsaved, ...stored.filter((record) => !unsaved.some(({ id }) => id === record.id))];
}

/** Undefined for an event that cannot be read, as nothing can be taken out of it. */
function textAsChosen(whole: string, choice?: NamesChoice): string | undefined {
  try {
    return fileTextAsChosen(whole, choice);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

async function backUp(choice?: NamesChoice): Promise<void> {
  const format = await import("../../formats/backup/backupFile").catch(noticeMissingPart);
  if (!format) return;
  const records = await allEvents();
  if (!choice && records.some(({ text }) => holdsNames(text)))
    return askAboutNames("backup", (chosen) => void saveBackup(chosen));
  const [copied, unreadable]: [StoredEvent[], string[]] = [[], []];
  const events: BackedUpEvent[] = [];
  const pictures = new Map<string, Uint8Array>();
  const lacking = new Set<string>();
  for (const record of records) {
    const whole = await fileTextOf(record);
    const text = textAsChosen(whole, choice);
    if (text === undefined) {
      unreadable.push(`“${record.name}”`);
      continue;
    }
    if (text === whole) copied.push(record);
    events.push({ name: record.name, text, plan: readLocal(sideKeyOf("plan", record.id)) });
    for (const name of assetNamesIn(text)) {
      const picture = pictures.get(name) ?? (await readAsset(name));
      if (picture) pictures.set(name, picture);
      else lacking.add(`“${record.name}”`);
    }
  }
  const bytes = format.writeBackup({ events, pictures }) as Uint8Array<ArrayBuffer>;
  // Safari would unpack a file that ends in .zip.
  download(new Blob([bytes], { type: "application/octet-stream" }), `Time-O backup ${today()}`, "timeo");
  for (const { id, text } of copied) markAsFiled(id, text);
  const less = copied.length < events.length ? `, without ${leftOutBy(choice)}` : "";
  const done = `Backed up ${counted(events.length, "event")}${less}. To restore, open the file in Time-O.`;
  const losses = [
    lacking.size > 0 && `It lacks a map picture of ${listed([...lacking])}, which is not in this browser.`,
    unreadable.length > 0 && `It lacks ${listed(unreadable)}, which cannot be read and may hold names.`,
  ].filter(Boolean);
  notify({ key, tone: losses.length > 0 ? "problem" : "news", text: [done, ...losses].join(" ") });
}

/** Downloads one file with every event, its map, its heights, its ground and its plan. It asks about names first. */
export function saveBackup(choice?: NamesChoice): Promise<void> {
  return inTurn(() => backUp(choice)).catch((error) => {
    const text =
      error instanceof InputError
        ? error.message
        : `No backup was made, because ${causes[problemOf(error)]}.`;
    notify({ key, tone: "problem", text });
  });
}
