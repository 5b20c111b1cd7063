import { markLegsMoved } from "../../event/edits/legEdits";
import { removePlaces, renamePlace } from "../../event/edits/placeEdits";
import type { Place, TimeOEvent } from "../../event/event";
import { codesOf, findPlace, isLatLng, placesOf } from "../../event/places";
import { distance } from "../../geo/distance";
import { counted } from "../../report/words";
import { checkSameGround } from "./checkSameGround";
import type { Selection } from "./choosePlaces";
import { codeMatcher } from "./codeMatcher";
import { withoutGaps, type FoundPlace, type Note } from "./contents";
import type { Draft } from "./draft";
import { withScoring } from "./mergeScoring";
import { found, noteOn } from "./notes";

/** Less than this is the rounding of coordinates, not a move. */
const leastMoveMetres = 0.2;

const placeFrom = ({ code, position, height, description, descriptionSymbols }: FoundPlace): Place =>
  withoutGaps({ code, position, height, description, descriptionSymbols });

function hasMoved({ position: from }: Place, { position: to }: FoundPlace): boolean {
  if (!from || !to) return false;
  return isLatLng(from) !== isLatLng(to) || distance(from, to) >= leastMoveMetres;
}

function matchPlaces(event: TimeOEvent, { start, finish, controls }: Selection): Map<FoundPlace, Place> {
  const codes = [start, finish, ...controls].flatMap((place) => place?.code ?? []);
  // The start of an empty event is a stand-in, which no code resembles.
  const standIn = event.controls.length === 0 ? [event.start.code] : [];
  const match = codeMatcher(placesOf(event), new Set([...codes, ...standIn]));
  const matches = new Map<FoundPlace, Place>();
  // The start is the start whatever its code. A list without positions may only mistake a control for it.
  for (const [place, end] of [
    [start, event.start],
    [finish, event.finish],
  ] as const) {
    const old = place && (place.position ? end : (match(place.code) ?? end));
    const isTaken = old && old.code !== place.code && [...matches.values()].includes(old);
    if (place && old && !isTaken) matches.set(place, old);
  }
  const claimed = new Set(matches.values());
  for (const control of controls) {
    const old = match(control.code);
    if (old && !claimed.has(old)) matches.set(control, old);
    if (old) claimed.add(old);
  }
  return matches;
}

/** A finish that is now on top of the start goes, unless times were typed or learned for it. */
function withoutIdleFinish(event: TimeOEvent): TimeOEvent {
  const code = event.finish?.code;
  if (code === undefined || [...event.legs.values()].some((row) => row.has(code))) return event;
  if (event.learned?.legs.some(({ to }) => to === code)) return event;
  return removePlaces(event, [code]);
}

/**
 * Merges a file's places into the draft. Codes that are new are added if the file has positions or the
 * draft has no controls. `codes` leads from the code of each of the file's controls to the event's.
 */
export function mergePlaces(
  draft: Draft,
  selection: Selection,
): { draft: Draft; codes: Map<string, string>; notes: Note[] } {
  const { start, finish, controls, endsAtStart } = selection;
  const incoming = [start, ...controls, finish].flatMap((place) => place ?? []);
  const isFirst = draft.event.controls.length === 0;
  const hasPositions = incoming.some((place) => place.position);
  let before = draft.event;
  if (
    !draft.hasStart &&
    (start ? !findPlace(before, start.code) : incoming.some((it) => it.code === before.start.code))
  ) {
    before = renamePlace(before, before.start.code, start?.code ?? "Start and finish");
  }
  if (endsAtStart && hasPositions) before = withoutIdleFinish(before);

  const matches = matchPlaces(before, selection);
  const notes = checkSameGround(before, incoming, matches);
  const updates = new Map([...matches].map(([place, old]) => [old, place]));
  const withoutPoints = new Set(draft.withoutPoints);
  const moved = [...updates].flatMap(([old, place]) => (hasMoved(old, place) ? old.code : []));

  const updated = <Old extends Place>(old: Old): Old => {
    const place = updates.get(old);
    if (!place) return old;
    const position = hasMoved(old, place) ? place.position : (old.position ?? place.position);
    return { ...old, ...placeFrom({ ...place, code: old.code, position }) };
  };

  const unmatched = incoming.filter((place) => !matches.has(place) && !(endsAtStart && place === finish));
  const added = unmatched.filter((place) => isFirst || place.position);
  const newControls = added.filter((place) => place !== finish);
  for (const { code, points } of newControls) if (points === undefined) withoutPoints.add(code);
  const event: TimeOEvent = withoutGaps({
    ...moved.reduce(markLegsMoved, before),
    start: updated(before.start),
    finish: finish && added.includes(finish) ? placeFrom(finish) : before.finish && updated(before.finish),
    controls: [
      ...before.controls.map(updated),
      ...newControls.map((place) => withScoring({ ...placeFrom(place), points: 0 }, place)),
    ],
  });

  const absent = codesOf(before.controls.filter((control) => !updates.has(control)));
  const hasLearnedLegs = (code: string): boolean =>
    before.learned?.legs.some(({ from, to }) => from === code || to === code) ?? false;
  if (!isFirst) {
    const matched = controls.filter((control) => matches.has(control)).length;
    notes.push(
      found(`Matched ${counted(matched, "control")} of the event by code.`),
      ...noteOn(moved, "found", "Moved"),
      ...noteOn(
        moved.filter(hasLearnedLegs),
        "left-out",
        "Learned leg times are dropped for those that moved",
      ),
      ...noteOn(codesOf(added), "found", "Added"),
      ...noteOn(absent, "assumed", "Not in this file, and kept as they are"),
      ...noteOn(
        codesOf(unmatched.filter((it) => !added.includes(it))),
        "left-out",
        "Rows that match no control",
      ),
    );
  }
  if (draft.event.finish && !event.finish)
    notes.push(found(`Removed the finish ${draft.event.finish.code}.`));
  const hasRealPoints = draft.hasRealPoints || controls.some(({ points }) => points);
  const hasStart = draft.hasStart || Boolean(start);
  const [codes, renames] = [new Map<string, string>(), new Map(draft.renames)];
  for (const place of incoming) {
    const known = matches.get(place) ?? (added.includes(place) ? place : undefined);
    if (!known) continue;
    if (place.newCode !== undefined && place.newCode !== known.code) renames.set(known.code, place.newCode);
    const isEnd = [start, finish].includes(place) || known === before.start || known === before.finish;
    if (!isEnd) codes.set(place.code, known.code);
  }
  return { draft: { ...draft, event, withoutPoints, hasRealPoints, hasStart, renames }, codes, notes };
}
