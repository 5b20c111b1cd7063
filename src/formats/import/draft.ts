import { emptyEvent, type TimeOEvent } from "../../event/event";
import type { Renames } from "./renamePlaces";

export const defaultPoints = 10;

/** An event while files are merged into it, with what no file has given yet. */
export interface Draft {
  readonly event: TimeOEvent;
  /** The codes of controls whose points are only a stand-in. */
  readonly withoutPoints: ReadonlySet<string>;
  /** Some points came from a file or from the setter, and not from the default. */
  readonly hasRealPoints: boolean;
  readonly hasStart: boolean;
  readonly hasLimit: boolean;
  readonly hasPenalty: boolean;
  /** Every file goes by the old codes, so these are given last. */
  readonly renames: Renames;
}

export function draftOf(event: TimeOEvent): Draft {
  const hasStart = event.controls.length > 0 || event.start.position !== undefined || event.legs.size > 0;
  const hasRealPoints = event.controls.some(({ points }) => points > 0 && points !== defaultPoints);
  return {
    event,
    withoutPoints: new Set(),
    hasRealPoints,
    hasStart,
    hasLimit: true,
    hasPenalty: true,
    renames: new Map(),
  };
}

export function emptyDraft(name: string): Draft {
  return { ...draftOf(emptyEvent(name)), hasLimit: false, hasPenalty: false };
}
