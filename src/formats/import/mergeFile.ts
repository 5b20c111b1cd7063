import { checkEvent, refuseTooManyControls } from "../../event/checkEvent";
import { setPenalty, setTimeLimit } from "../../event/edits/ruleEdits";
import type { Rules } from "../../event/event";
import { counted, listInWords } from "../../report/words";
import type { Selection } from "./choosePlaces";
import { withoutGaps, type Contents, type Note } from "./contents";
import type { Draft } from "./draft";
import { mergeLegs } from "./mergeLegs";
import { mergePlaces } from "./mergePlaces";
import { found, leftOut } from "./notes";

function summary({ start, finish, endsAtStart, controls }: Selection): Note[] {
  const parts = [
    ...(controls.length > 0 ? [counted(controls.length, "control")] : []),
    ...(start ? [`the start ${start.code}`] : []),
    ...(finish && !endsAtStart ? [`the finish ${finish.code}`] : []),
  ];
  return parts.length > 0 ? [found(`Found ${listInWords(parts)}.`)] : [];
}

function mergeRules(draft: Draft, { rules: given = {} }: Contents, keepsRules: boolean): [Draft, Note[]] {
  // The event's cutoff follows the file's limit, and its tiers give way to the file's penalty.
  let { event } = draft;
  if (given.timeLimit) event = setTimeLimit(event, given.timeLimit);
  if (given.penaltyPerMinute !== undefined) event = setPenalty(event, given.penaltyPerMinute);
  const rules = withoutGaps({ ...event.rules, ...withoutGaps(given) });
  if (keepsRules && draft.hasLimit && draft.hasPenalty) {
    const keys = Object.keys({ ...rules, ...draft.event.rules }) as (keyof Rules)[];
    const differs = keys.some((key) => JSON.stringify(rules[key]) !== JSON.stringify(draft.event.rules[key]));
    return [draft, differs ? [leftOut("The event keeps its own rules, which differ from the file's.")] : []];
  }
  const hasLimit = draft.hasLimit || given.timeLimit !== undefined;
  const hasPenalty = draft.hasPenalty || given.penaltyPerMinute !== undefined;
  return [{ ...draft, event: { ...draft.event, rules }, hasLimit, hasPenalty }, []];
}

/** A course file says where controls are. A table or another event also overrides points, windows and rules. */
export function mergeFile(
  draft: Draft,
  contents: Contents,
  selection: Selection,
  isCourseFile: boolean,
): { draft: Draft; notes: Note[] } {
  refuseTooManyControls(selection.controls.length);
  const places = mergePlaces(draft, selection, isCourseFile);
  const [ruled, ruleNotes] = mergeRules(places.draft, contents, isCourseFile);
  const { event, notes } = mergeLegs(ruled.event, contents.legs ?? [], selection);
  checkEvent(event);
  // A table of legs only names places that the event has, and its own notes cover those that it lacks.
  const isLegsOnly = contents.table && contents.legs && draft.event.controls.length > 0;
  const placeNotes = isLegsOnly ? [] : [...summary(selection), ...selection.notes, ...places.notes];
  return {
    draft: { ...ruled, event },
    notes: [...placeNotes, ...ruleNotes, ...notes],
  };
}
