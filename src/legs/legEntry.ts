import { setLegs, type LegChange } from "../event/edits/legEdits";
import type { TimeOEvent, TypedLeg } from "../event/event";
import { InputError } from "../event/InputError";
import { formatDuration, parseDuration } from "../event/times";
import type { Leg } from "./legTable";

/** Reads a time, "x" or "closed" to close the leg, or nothing to go back to the estimate. */
export function parseLegEntry(text: string): TypedLeg | undefined {
  if (text.trim() === "") return undefined;
  if (/^(x|×|closed?)$/i.test(text.trim())) return null;
  const seconds = parseDuration(text);
  if (seconds === 0) throw new InputError("A leg must take at least 1 second. To close it, type x.");
  return seconds;
}

/** A leg as it is typed over. */
export function legEntryText({ kind, seconds }: Leg): string {
  if (kind === "closed") return "x";
  return kind === "none" ? "" : formatDuration(seconds);
}

/** Like `setLegs`, but the same event comes back where nothing changes, so that there is nothing to undo. */
export function enterLegs(event: TimeOEvent, changes: readonly LegChange[]): TimeOEvent {
  const real = changes.filter(
    ({ from, to, seconds }) =>
      event.legs.get(from)?.get(to) !== seconds || event.movedLegs.get(from)?.has(to),
  );
  return real.length > 0 ? setLegs(event, real) : event;
}
