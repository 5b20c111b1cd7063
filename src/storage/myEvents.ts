import { lastCourseOf } from "./lastCourse";
import { renameEvent } from "../event/edits/ruleEdits";
import { emptyEvent, type TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { editWhole, showEvent, useEventStore } from "../session/eventStore";
import { notify } from "../session/noticeStore";
import { heldAssets, readWhole } from "./assets";
import { saveNow } from "./autosave";
import { inTurn, listStored, type StoredEvent } from "./database";
import { downloadEventText } from "./download";
import { fromRecord, heldEvents, hold, toRecord, unsavedEvents, type HeldEvent } from "./heldEvents";
import { isNewerEvent } from "./isNewerEvent";
import { newKey } from "./newKey";
import { problemOf, useSavingStore } from "./savingStore";

export interface ListedEvent extends StoredEvent {
  /** "unreadable" is known once opening it has been tried. */
  readonly state: "saved" | "unsaved" | "unreadable" | "newer";
}

const unreadableIds = new Set<string>();

function stateOf({ id, text }: StoredEvent): ListedEvent["state"] {
  if (isNewerEvent(text)) return "newer";
  return unreadableIds.has(id) ? "unreadable" : "saved";
}

/** The stored events, and those that only this tab has. The last saved comes first. */
export function listMyEvents(): Promise<ListedEvent[]> {
  return inTurn(async () => {
    const stored = await listStored().catch((error) => {
      // An empty list must not pass for the loss of every event.
      if (problemOf(error) === "newer") useSavingStore.setState({ problem: "newer" });
      return [];
    });
    const unsaved = unsavedEvents().map((held): ListedEvent => ({ ...toRecord(held), state: "unsaved" }));
    const others = stored
      .filter((record) => !unsaved.some(({ id }) => id === record.id))
      .map((record): ListedEvent => ({ ...record, state: stateOf(record) }));
    return [...unsaved, ...others];
  });
}

/** An unreadable record is left as it is, and offered for download. */
export function readOrOffer(record: StoredEvent): HeldEvent | undefined {
  try {
    const held = fromRecord(record);
    unreadableIds.delete(record.id);
    return held;
  } catch (error) {
    unreadableIds.add(record.id);
    const cause = error instanceof InputError ? ` ${error.message}` : "";
    notify({
      tone: "problem",
      text: isNewerEvent(record.text)
        ? `“${record.name}” was stored by a newer version of Time-O, and is kept as it is. Update Time-O to open it.`
        : `The stored event “${record.name}” cannot be read, and is kept as it is.${cause}`,
      actions: [{ label: "Download it", run: () => downloadEventText(record) }],
    });
    return undefined;
  }
}

/** Brings an event into memory for `action`. Where that fails it says why, and answers false. */
function withEvent(id: string, action: (held: HeldEvent) => void): Promise<boolean> {
  return inTurn(async () => {
    let held = heldEvents.get(id);
    if (!held) {
      const record = await readWhole(id).catch(() => undefined);
      if (!record) notify({ tone: "problem", text: "That event was not found in this browser's storage." });
      held = record && readOrOffer(record);
    }
    if (held) action(hold(held));
    void saveNow();
    return held !== undefined;
  });
}

export function openMyEvent(id: string): Promise<boolean> {
  return withEvent(id, ({ event }) => {
    if (id !== useEventStore.getState().id) showEvent(id, event, lastCourseOf(id));
  });
}

/** Opens the first of these events that can be read, and answers whether there was one. */
export async function openFirstOf(events: readonly ListedEvent[]): Promise<boolean> {
  for (const { id, state } of events) if (state !== "unreadable" && (await openMyEvent(id))) return true;
  return false;
}

/** Adds an event to my events and opens it. The one that was open stays there. */
export function openAsNew({ pictures, ...event }: TimeOEvent, course?: string): void {
  pictures?.forEach((picture, name) => heldAssets.set(name, picture));
  showEvent(newKey(), event, course);
}

async function takenNames(): Promise<Set<string>> {
  return new Set((await listMyEvents()).map(({ name }) => name));
}

export async function openEmptyEvent(): Promise<void> {
  const taken = await takenNames();
  let name = "New event";
  for (let number = 2; taken.has(name); number++) name = `New event ${number}`;
  openAsNew(emptyEvent(name));
}

/** Answers with the id of the copy, which is not opened. */
export async function duplicateMyEvent(id: string): Promise<string | undefined> {
  const taken = await takenNames();
  const copyId = newKey();
  const isCopied = await withEvent(id, ({ event }) => {
    let name = `${event.name} (copy)`;
    for (let number = 2; taken.has(name); number++) name = `${event.name} (copy ${number})`;
    hold({ id: copyId, event: renameEvent(event, name) });
  });
  return isCopied ? copyId : undefined;
}

/** Throws an InputError at once for a name that cannot be used. */
export function renameMyEvent(id: string, name: string): void {
  if (id === useEventStore.getState().id)
    return editWhole("Rename the event", (event) => renameEvent(event, name));
  const checkedName = renameEvent(emptyEvent(""), name).name;
  void withEvent(id, (held) => (held.event = renameEvent(held.event, checkedName)));
}
