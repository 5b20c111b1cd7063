import type { EventMap, TimeOEvent } from "../event/event";
import { readEventText } from "../formats/eventJson";
import { storedTextOf } from "./assets";
import type { StoredEvent } from "./database";
import { newKey } from "./newKey";

/** An event in this tab's memory, and how it stands to the stored one. */
export interface HeldEvent {
  readonly id: string;
  event: TimeOEvent;
  /** The state that is in storage, under `revision`. Undefined before the first write and during each. */
  saved?: TimeOEvent;
  revision?: string;
  /** The map as last stored, whose pictures storage therefore has. */
  storedMap?: EventMap;
  /** The unload backup of an earlier page that it came from, to be dropped once it is stored. */
  readonly backup?: StoredEvent;
  /** The event as the page opened it for want of any other. Until it is edited, it is nobody's work. */
  standIn?: TimeOEvent;
}

const thisTab = newKey();

/** By id: the open event, and any other until it is safely stored. */
export const heldEvents = new Map<string, HeldEvent>();

export function unsavedEvents(): HeldEvent[] {
  return [...heldEvents.values()].filter(({ event, saved }) => event !== saved);
}

export function hold(held: HeldEvent): HeldEvent {
  heldEvents.set(held.id, held);
  return held;
}

/** For a record whose text is a whole file. Throws an InputError if it cannot be read. */
export function fromRecord({ id, text, revision }: StoredEvent): HeldEvent {
  const event = readEventText(text);
  return { id, event, saved: event, revision, storedMap: event.map };
}

export function toRecord({ id, event }: HeldEvent): StoredEvent {
  return {
    id,
    text: storedTextOf(event),
    name: event.name,
    controlCount: event.controls.length,
    savedAt: Date.now(),
    revision: newKey(),
    writer: thisTab,
  };
}
