import type { Sample } from "../event/samples";
import { readEventText, writeEventText } from "../formats/eventJson";
import { useEventStore } from "../session/eventStore";
import { dismissNotice, notify } from "../session/noticeStore";
import { showTab } from "../session/viewStore";
import { storedTextOf } from "./assets";
import { downloadEventText } from "./download";
import { unsavedEvents } from "./heldEvents";
import { listMyEvents, openAsNew, openFirstOf } from "./myEvents";

/** Answers whether it opened. A stored copy that was never changed is used again. */
export async function openSample(sample: Sample): Promise<boolean> {
  try {
    const response = await fetch(sample.path);
    const event = readEventText(await response.text());
    const text = storedTextOf(event);
    const untouched = (await listMyEvents()).filter((listed) => listed.text === text);
    if (!(await openFirstOf(untouched))) openAsNew(event);
    if (event.results) showTab("results");
    dismissNotice("sample");
    return true;
  } catch {
    const text = `The sample “${sample.title}” could not be loaded. Check the connection and try again.`;
    notify({ key: "sample", text, tone: "problem" });
    return false;
  }
}

/** For a rescue: it asks nothing, and leaves nothing out. */
export function downloadOpenEvent(): void {
  const event = useEventStore.getState().whole;
  downloadEventText({ name: event.name, text: writeEventText(event) });
}

export function downloadUnsavedEvents(): void {
  for (const { id, event } of unsavedEvents())
    downloadEventText({ id, name: event.name, text: writeEventText(event) });
}
