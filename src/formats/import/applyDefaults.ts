import { checkEvent } from "../../event/checkEvent";
import { changeControls } from "../../event/edits/placeEdits";
import { numberInCode, pointsFromCodes } from "../../event/edits/pointsFromCodes";
import type { TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import type { ImportChoices, Note } from "./contents";
import type { Draft } from "./draft";
import { assumed, commaList, leftOut, noteOn } from "./notes";

const defaultPoints = 10;

function withPoints({ event, withoutPoints }: Draft, points: number | "code", notes: Note[]): TimeOEvent {
  const codes = [...withoutPoints];
  const worth = points === "code" ? "its code rounded down to tens" : points;
  const which = codes.length === event.controls.length ? "the controls" : commaList(codes);
  notes.push(assumed(`No points were given for ${which}, so each is worth ${worth}.`));
  if (points !== "code") return changeControls(event, codes, { points });
  const wordy = codes.filter((code) => numberInCode(code) === undefined);
  notes.push(...noteOn(wordy, "assumed", `Worth ${defaultPoints}, since the code holds no number`));
  return pointsFromCodes(changeControls(event, codes, { points: defaultPoints }), "tens-down", codes);
}

/** What would leave a place out of every route. */
export function unplacedNotes({ event, hasStart }: Draft): Note[] {
  if (!hasStart) {
    return [assumed(`No start was found, so the start ${event.start.code} has no position yet.`)];
  }
  const unplaced = placesOf(event).flatMap((place) => (place.position ? [] : place.code));
  const isPartlyPlaced = unplaced.length < placesOf(event).length;
  return isPartlyPlaced
    ? noteOn(unplaced, "assumed", "Without a position, and reached only by typed legs")
    : [];
}

/** Fills in what no file gave, and says so. A limit or a penalty that was chosen also overrides a file's. */
export function applyDefaults(
  draft: Draft,
  choices: ImportChoices,
): { event: TimeOEvent; chosen: ImportChoices; notes: Note[] } {
  const notes: Note[] = [];
  const { rules } = draft.event;
  const points = draft.withoutPoints.size > 0 ? (choices.points ?? defaultPoints) : undefined;
  const limit = choices.limit ?? (draft.hasLimit ? undefined : rules.timeLimit);
  const penalty = choices.penalty ?? (draft.hasPenalty ? undefined : rules.penaltyPerMinute);

  let event = points === undefined ? draft.event : withPoints(draft, points, notes);
  if (points === undefined && choices.points !== undefined) {
    notes.push(leftOut("Every control has its own points, so the points chosen were not used."));
  }
  if (limit !== undefined) {
    const time = formatDuration(limit);
    const isDefault = choices.limit === undefined;
    notes.push(
      assumed(isDefault ? `No time limit was given, so it is ${time}.` : `The time limit is ${time}.`),
    );
    event = { ...event, rules: { ...event.rules, timeLimit: limit } };
  }
  if (penalty !== undefined) {
    const opening = choices.penalty === undefined ? "No penalty was given, so it" : "The penalty";
    notes.push(assumed(`${opening} is ${penalty} a minute.`));
    event = { ...event, rules: { ...event.rules, penaltyPerMinute: penalty } };
  }
  checkEvent(event, draft.event);
  return { event, chosen: { points, limit, penalty }, notes };
}
