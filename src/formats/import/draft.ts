import { emptyEvent, type TimeOEvent } from "../../event/event";

/** An event while files are merged into it, with what no file has given yet. */
export interface Draft {
  readonly event: TimeOEvent;
  /** The codes of controls whose points are only a stand-in. */
  readonly withoutPoints: ReadonlySet<string>;
  readonly hasStart: boolean;
  readonly hasLimit: boolean;
  readonly hasPenalty: boolean;
}

export function draftOf(event: TimeOEvent): Draft {
  const hasStart = event.controls.length > 0 || event.start.position !== undefined || event.legs.size > 0;
  return { event, withoutPoints: new Set(), hasStart, hasLimit: true, hasPenalty: true };
}

export function emptyDraft(name: string): Draft {
  return { ...draftOf(emptyEvent(name)), hasLimit: false, hasPenalty: false };
}
