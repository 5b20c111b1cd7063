import { EventFault } from "../event/EventFault";
import { eventFromJson } from "../formats/eventJson";
import { openingBytes } from "../formats/sizeLimits";

/** Whether a later release wrote this text. It looks only at the header, which every release writes first. */
export function isNewerEvent(text: string): boolean {
  const version = Number(/"version"\s*:\s*(\d+)/.exec(text.slice(0, openingBytes))?.[1]);
  if (!(version > 1)) return false;
  try {
    // Only the reader knows which versions it reads.
    eventFromJson({ format: "time-o-event", version });
    return false;
  } catch (error) {
    return error instanceof EventFault && error.path[0] === "version";
  }
}
