import { checkEvent, refuseTooManyControls } from "../../event/checkEvent";
import { courseNamed, leftOutOf, withAllControls } from "../../event/courses";
import { isAlike } from "../../event/edits/overlays";
import { setPenalty, setTimeLimit } from "../../event/edits/ruleEdits";
import type { Group, Rules, TimeOEvent } from "../../event/event";
import { codesOf } from "../../event/places";
import { counted, listInWords } from "../../report/words";
import { hasWindow, spellsOf } from "../../rules/windows";
import type { Selection } from "./choosePlaces";
import { withoutGaps, type Contents, type FoundPlace, type Note } from "./contents";
import type { Draft } from "./draft";
import { mergeCourses } from "./mergeCourses";
import { mergeLegs } from "./mergeLegs";
import { mergePlaces } from "./mergePlaces";
import { groupsInEvent, mergeScoring, scoringByCode } from "./mergeScoring";
import { found, leftOut, noteOn } from "./notes";
import { addedToCourse, onCourses } from "./onCourses";

interface Merging {
  /** A course file says where controls are. A table or another event also overrides points, windows, groups and rules. */
  readonly isCourseFile: boolean;
  readonly forCourse?: string;
}

function summary({ start, finish, endsAtStart, controls }: Selection): Note[] {
  const parts = [
    ...(controls.length > 0 ? [counted(controls.length, "control")] : []),
    ...(start ? [`the start ${start.code}`] : []),
    ...(finish && !endsAtStart ? [`the finish ${finish.code}`] : []),
  ];
  return parts.length > 0 ? [found(`Found ${listInWords(parts)}.`)] : [];
}

/** The event's cutoff follows the file's limit, and its tiers give way to the file's penalty. */
function withRules(before: TimeOEvent, given: Partial<Rules>): TimeOEvent {
  let event = given.timeLimit ? setTimeLimit(before, given.timeLimit) : before;
  if (given.penaltyPerMinute !== undefined) event = setPenalty(event, given.penaltyPerMinute);
  return { ...event, rules: withoutGaps({ ...event.rules, ...withoutGaps(given) }) };
}

function mergeRules(
  draft: Draft,
  given: Partial<Rules>,
  { isCourseFile, forCourse }: Merging,
): [Draft, Note[]] {
  if (isCourseFile && draft.hasLimit && draft.hasPenalty) {
    const { rules } = withRules(draft.event, given);
    const keys = Object.keys({ ...rules, ...draft.event.rules }) as (keyof Rules)[];
    const differs = keys.some((key) => !isAlike(rules[key], draft.event.rules[key]));
    return [draft, differs ? [leftOut("The event keeps its own rules, which differ from the file's.")] : []];
  }
  const hasLimit = draft.hasLimit || given.timeLimit !== undefined;
  const hasPenalty = draft.hasPenalty || given.penaltyPerMinute !== undefined;
  const event = onCourses(draft.event, (course) => withRules(course, given), forCourse);
  return [{ ...draft, event, hasLimit, hasPenalty }, []];
}

function groupSummary(groups: readonly Group[]): Note[] {
  const inWords = ({ name, bonus, countBest }: Group): string => {
    const rules = [
      bonus && `${bonus} more for all`,
      countBest && (countBest === 1 ? "only the best counts" : `the best ${countBest} count`),
    ].filter(Boolean);
    return rules.length > 0 ? `${name} (${rules.join(", ")})` : name;
  };
  const lone = groups.filter(
    ({ controls, bonus, countBest }) => controls.length === 1 && (bonus || countBest),
  );
  return [
    ...noteOn(groups.map(inWords), "found", "Groups"),
    ...noteOn(
      lone.map(({ name }) => name),
      "doubtful",
      "Groups of just one control, as if a name were misspelt",
    ),
  ];
}

/** More likely a code that was typed twice than what the setter meant. */
function hasIdleWindows(control: FoundPlace): boolean {
  const spells = control.windows && control.windows.length > 1 ? spellsOf(control) : [];
  return spells.length === 1 && !hasWindow(spells[0]);
}

function mergeScoringOf(
  draft: Draft,
  selection: Selection,
  codes: ReadonlyMap<string, string>,
  { isCourseFile, forCourse }: Merging,
): [Draft, Note[]] {
  const { groups, notes } = groupsInEvent(selection.groups, codes);
  const given = { controls: scoringByCode(selection.controls, codes), groups };
  const lacking = isCourseFile ? draft.withoutPoints : undefined;
  const merge = (event: TimeOEvent): ReturnType<typeof mergeScoring> => mergeScoring(event, given, lacking);
  // Courses that come with the file get its values by themselves, and those of the event keep theirs.
  const event = selection.courses
    ? merge(draft.event).event
    : onCourses(draft.event, (course) => merge(course).event, forCourse);
  const withoutPoints = new Set(
    [...draft.withoutPoints].filter((code) => given.controls.get(code)?.points === undefined),
  );
  const codesWith = (field: "windows" | "compulsory"): string[] =>
    codesOf(selection.controls.filter((control) => control[field]));
  const shown = forCourse === undefined ? draft.event : withAllControls(draft.event, forCourse);
  const leftOutCodes = leftOutOf(forCourse === undefined ? undefined : courseNamed(draft.event, forCourse));
  return [
    { ...draft, event, withoutPoints },
    [
      ...noteOn(codesWith("windows"), "found", "With several windows"),
      ...noteOn(
        codesOf(selection.controls.filter(hasIdleWindows)),
        "doubtful",
        "Always open at full value, since one of their rows or windows has no times",
      ),
      ...noteOn(codesWith("compulsory"), "found", "Compulsory"),
      ...groupSummary(groups),
      ...notes,
      ...noteOn(
        [...codes.values()].filter((code) => leftOutCodes.has(code)),
        "left-out",
        `Not on ${forCourse}, and that stays so`,
      ),
      ...(selection.courses ? [] : merge(shown).notes),
    ],
  ];
}

export function mergeFile(
  draft: Draft,
  contents: Contents,
  selection: Selection,
  merging: Merging,
): { draft: Draft; notes: Note[] } {
  const { course, courses } = selection;
  refuseTooManyControls(selection.controls.length);
  const { codes, ...places } = mergePlaces(draft, selection);
  const placed = {
    ...places.draft,
    event: addedToCourse(draft.event, places.draft.event, merging.forCourse),
  };
  const [scored, scoringNotes] = mergeScoringOf(placed, selection, codes, merging);
  const rules = course?.rules ?? contents.rules ?? {};
  const keepsRules = courses && draft.event.courses?.length;
  const [ruled, ruleNotes] = keepsRules ? [scored, []] : mergeRules(scored, rules, merging);
  const coursed = courses
    ? mergeCourses(ruled, { courses, codes, keepsScoring: merging.isCourseFile }, draft.event)
    : { draft: ruled, notes: [] };
  const { event, notes } = mergeLegs(coursed.draft.event, contents.legs ?? [], selection);
  checkEvent(event);
  // A table of legs only names places that the event has, and its own notes cover those that it lacks.
  const isLegsOnly = contents.table && contents.legs && draft.event.controls.length > 0;
  const placeNotes = isLegsOnly
    ? []
    : [...summary(selection), ...selection.notes, ...places.notes, ...scoringNotes];
  return {
    draft: { ...coursed.draft, event },
    notes: [...placeNotes, ...coursed.notes, ...ruleNotes, ...notes],
  };
}
