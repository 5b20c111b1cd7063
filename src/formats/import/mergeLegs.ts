import { setLegs } from "../../event/edits/legEdits";
import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { counted } from "../../report/words";
import type { Selection } from "./choosePlaces";
import { codeMatcher } from "./codeMatcher";
import type { FoundLeg, Note } from "./contents";
import { assumed, found, noteOn } from "./notes";

/** Types a file's legs into the event. The file's start and finish are the event's, whatever their codes. */
export function mergeLegs(
  event: TimeOEvent,
  legs: readonly FoundLeg[],
  { start, finish }: Selection,
): { event: TimeOEvent; notes: Note[] } {
  if (legs.length === 0) return { event, notes: [] };
  const match = codeMatcher(placesOf(event), new Set());
  const unknown = new Set<string>();
  const codeFor = (code: string): string | undefined => {
    const end = code === start?.code ? event.start : code === finish?.code ? event.finish : undefined;
    const place = match(code) ?? end;
    if (!place) unknown.add(code);
    return place?.code;
  };
  // Where the event ends at its start, legs to a finish lead there, unless the file has such legs too.
  const hasLegsHome = legs.some(({ to }) => codeFor(to) === event.start.code);
  const home = event.finish || hasLegsHome || !finish || match(finish.code) ? undefined : finish.code;
  const changes = legs.flatMap((leg) => {
    const [from, to] = [codeFor(leg.from), leg.to === home ? event.start.code : codeFor(leg.to)];
    return from === undefined || to === undefined || from === to ? [] : [{ from, to, seconds: leg.seconds }];
  });
  return {
    event: setLegs(event, changes),
    notes: [
      found(`Took ${counted(changes.length, "leg time")}.`),
      ...(home === undefined ? [] : [assumed(`Legs to ${home} lead to the start, where the event ends.`)]),
      ...noteOn(
        [...unknown].filter((code) => code !== home),
        "left-out",
        "Left out the legs of codes that match no control",
      ),
    ],
  };
}
