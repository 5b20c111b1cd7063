import { checkEvent } from "../../event/checkEvent";
import { changeControls } from "../../event/edits/placeEdits";
import { numberInCode, pointsFromCodes } from "../../event/edits/pointsFromCodes";
import { setPenalty, setTimeLimit } from "../../event/edits/ruleEdits";
import type { Seconds, TimeOEvent } from "../../event/event";
import type { MapRunCourse } from "../../event/mapRun";
import { placesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import type { ImportChoices, Note } from "./contents";
import { defaultPoints, type Draft } from "./draft";
import { assumed, commaList, found, leftOut, noteOn } from "./notes";
import { onCourses } from "./onCourses";

function withPoints(
  event: TimeOEvent,
  codes: readonly string[],
  points: number | "code",
  notes: Note[],
): TimeOEvent {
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

interface Source {
  /** By the user or by a name, and not by default. */
  readonly isGiven: boolean;
  readonly forCourse?: string;
}

function withLimit(
  { event, hasLimit }: Draft,
  limit: Seconds,
  { isGiven, forCourse }: Source,
  notes: Note[],
): TimeOEvent {
  // A limit that fills a gap is for the courses that state none.
  const changed = hasLimit
    ? onCourses(event, (course) => setTimeLimit(course, limit), forCourse)
    : setTimeLimit(event, limit);
  const [time, { cutoff }] = [formatDuration(limit), changed.rules];
  notes.push(assumed(isGiven ? `The time limit is ${time}.` : `No time limit was given, so it is ${time}.`));
  const withOwn = (changed.courses ?? []).flatMap(({ name, rules }) => (rules?.timeLimit ? name : []));
  if (!hasLimit) notes.push(...noteOn(withOwn, "assumed", "Courses that keep their own time limit"));
  if (cutoff !== undefined && cutoff !== event.rules.cutoff)
    notes.push(assumed(`The cutoff moves with it, to ${formatDuration(cutoff)}.`));
  return changed;
}

function withPenalty(
  event: TimeOEvent,
  penalty: number,
  { isGiven, forCourse }: Source,
  notes: Note[],
): TimeOEvent {
  notes.push(assumed(`${isGiven ? "The penalty" : "No penalty was given, so it"} is ${penalty} a minute.`));
  if (!isGiven) return event;
  if (event.rules.penaltyTiers?.length) notes.push(leftOut("That one rate replaces the penalty's tiers."));
  return onCourses(event, (course) => setPenalty(course, penalty), forCourse);
}

function mapRunNote({ title, scheme }: MapRunCourse): Note {
  return scheme
    ? found(`The name says MapRun ${title}. ${scheme.summary}`)
    : leftOut(
        `The name says MapRun ${title}, of which Time-O knows only the time limit. Set the points and the penalty.`,
      );
}

/**
 * Fills in what no file gave, and says so: by the user's choice, by the MapRun scheme in a name, or by default.
 * A limit or a penalty that was chosen also overrides a file's. All of it goes through the edits that the page uses.
 */
export function applyDefaults(
  draft: Draft,
  choices: ImportChoices,
  mapRun?: MapRunCourse,
): { event: TimeOEvent; chosen: ImportChoices; notes: Note[] } {
  const { hasLimit, hasPenalty, hasRealPoints, withoutPoints } = draft;
  const [{ rules }, { forCourse }] = [draft.event, choices];
  const isLacking = !hasLimit || !hasPenalty || withoutPoints.size > 0;
  const notes = mapRun && isLacking ? [mapRunNote(mapRun)] : [];
  const scheme = mapRun?.scheme;
  let { event } = draft;

  const limit = choices.limit ?? (hasLimit ? undefined : (mapRun?.timeLimit ?? rules.timeLimit));
  if (limit !== undefined)
    event = withLimit(draft, limit, { isGiven: (choices.limit ?? mapRun) !== undefined, forCourse }, notes);
  const penalty = choices.penalty ?? (hasPenalty ? undefined : (scheme?.penalty ?? rules.penaltyPerMinute));
  if (penalty !== undefined)
    event = withPenalty(
      event,
      penalty,
      { isGiven: (choices.penalty ?? scheme) !== undefined, forCourse },
      notes,
    );

  // Beside real points an invented 10 would change the best route.

  const unchosen = scheme ? undefined : hasRealPoints ? 0 : defaultPoints;
  const points = withoutPoints.size > 0 ? (choices.points ?? unchosen) : undefined;
  if (points !== undefined) event = withPoints(event, [...withoutPoints], points, notes);
  else if (scheme) event = scheme.score(event, [...withoutPoints]);
  if (points === undefined && choices.points !== undefined) {
    notes.push(leftOut("Every control has its own points, so the points chosen were not used."));
  }
  checkEvent(event, draft.event);
  return { event, chosen: { points, limit, penalty }, notes };
}
