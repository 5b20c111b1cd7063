import type { TimeOEvent, TypedLeg } from "../event";
import { recodeLearned } from "./learnedEdits";

export interface LegChange {
  readonly from: string;
  readonly to: string;
  /** A time, null to close the leg, or undefined to go back to the estimate. */
  readonly seconds: TypedLeg | undefined;
}

/** A leg that is typed anew loses its "moved" mark. */
export function setLegs(event: TimeOEvent, changes: readonly LegChange[]): TimeOEvent {
  // Only the rows that change are copied, so that undo steps share the rest.
  const rows = new Map<string, { legs: Map<string, TypedLeg>; moved: Set<string> }>();
  for (const { from, to, seconds } of changes) {
    const row = rows.get(from) ?? {
      legs: new Map(event.legs.get(from)),
      moved: new Set(event.movedLegs.get(from)),
    };
    rows.set(from, row);
    if (seconds === undefined) row.legs.delete(to);
    else row.legs.set(to, seconds);
    row.moved.delete(to);
  }
  const legs = new Map(event.legs);
  const movedLegs = new Map(event.movedLegs);
  for (const [from, row] of rows) {
    if (row.legs.size > 0) legs.set(from, row.legs);
    else legs.delete(from);
    if (row.moved.size > 0) movedLegs.set(from, row.moved);
    else movedLegs.delete(from);
  }
  return { ...event, legs, movedLegs };
}

/** Marks every typed time to or from a place, and drops what was learned of it. */
export function markLegsMoved(event: TimeOEvent, code: string): TimeOEvent {
  const movedLegs = new Map(event.movedLegs);
  for (const [from, row] of event.legs) {
    const ends = (from === code ? [...row.keys()] : [code]).filter((to) => typeof row.get(to) === "number");
    if (ends.length > 0) movedLegs.set(from, new Set([...(movedLegs.get(from) ?? []), ...ends]));
  }
  return { ...recodeLearned(event, (other) => (other === code ? undefined : other)), movedLegs };
}

/** Carries the typed and the learned legs over to new codes. A leg with an end that `newCode` leaves undefined is dropped. */
export function recodeLegs(event: TimeOEvent, newCode: (code: string) => string | undefined): TimeOEvent {
  const legs = new Map<string, Map<string, TypedLeg>>();
  const movedLegs = new Map<string, Set<string>>();
  for (const [oldFrom, row] of event.legs) {
    const from = newCode(oldFrom);
    if (from === undefined) continue;
    const typed = new Map<string, TypedLeg>();
    const moved = new Set<string>();
    for (const [oldTo, seconds] of row) {
      const to = newCode(oldTo);
      if (to === undefined) continue;
      typed.set(to, seconds);
      if (event.movedLegs.get(oldFrom)?.has(oldTo)) moved.add(to);
    }
    if (typed.size > 0) legs.set(from, typed);
    if (moved.size > 0) movedLegs.set(from, moved);
  }
  return { ...recodeLearned(event, newCode), legs, movedLegs };
}
