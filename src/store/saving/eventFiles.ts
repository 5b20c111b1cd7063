import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import type { Sample } from "../../event/samples";
import { readEventFile, readEventText, writeEventText } from "../../formats/eventJson";
import { useEventStore } from "../eventStore";
import { dismissNotice, notify } from "../noticeStore";
import { downloadEventText } from "./download";
import { unsavedEvents } from "./heldEvents";
import { listMyEvents, openAsNew, openFirstOf } from "./myEvents";

async function openFile(file: File): Promise<void> {
  const key = `file:${file.name}`;
  try {
    // One byte past the limit is enough for the reader to refuse a file of any size.
    const bytes = new Uint8Array(await file.slice(0, limits.courseFileBytes + 1).arrayBuffer());
    const { event, notes } = readEventFile(bytes, file.name);
    const text = [`Opened ${file.name}. The event you had open is in My events.`, ...notes].join("\n");
    openAsNew(event);
    notify({ key, text, tone: notes.length > 0 ? "problem" : "news" });
  } catch (error) {
    const text = error instanceof InputError ? error.message : `${file.name} could not be read as a file.`;
    notify({ key, text, tone: "problem" });
  }
}

/** Opens each file as a new event. A file that is refused changes nothing. */
export async function openFiles(files: readonly File[]): Promise<void> {
  for (const file of files) await openFile(file);
}

/** Answers whether it opened. A stored copy that was never changed is used again. */
export async function openSample(sample: Sample): Promise<boolean> {
  try {
    const response = await fetch(sample.path);
    const event = readEventText(await response.text());
    const text = writeEventText(event);
    const untouched = (await listMyEvents()).filter((listed) => listed.text === text);
    if (!(await openFirstOf(untouched))) openAsNew(event);
    dismissNotice("sample");
    return true;
  } catch {
    const text = `The sample “${sample.title}” could not be loaded. Check the connection and try again.`;
    notify({ key: "sample", text, tone: "problem" });
    return false;
  }
}

export function downloadOpenEvent(): void {
  const { event } = useEventStore.getState();
  downloadEventText({ name: event.name, text: writeEventText(event) });
}

export function downloadUnsavedEvents(): void {
  for (const { event } of unsavedEvents())
    downloadEventText({ name: event.name, text: writeEventText(event) });
}
