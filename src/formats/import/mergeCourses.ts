import { setTimeLimit } from "../../event/edits/ruleEdits";
import type { Control, Course, Group, Rules, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { codesOf } from "../../event/places";
import { formatDuration } from "../../event/times";
import { withoutGaps, type FoundCourse, type Note } from "./contents";
import type { Draft } from "./draft";
import { limitInName } from "./limitInName";
import { clashes, groupsInEvent } from "./mergeScoring";
import { assumed, found, noteOn } from "./notes";
import { addedControls, onCourses, withoutControls } from "./onCourses";

/** From the file's code to the event's. */
type Codes = ReadonlyMap<string, string>;

const limitOf = ({ name, rules }: FoundCourse): number | undefined => rules?.timeLimit ?? limitInName(name);

/** The limit in its name is its own, even while the event has the same. The cutoff moves with it. */
function newCourse({ name, rules }: FoundCourse, event: TimeOEvent): Course {
  const limit = rules?.timeLimit === undefined ? limitInName(name) : undefined;
  if (limit === undefined) return { name };
  const { timeLimit, cutoff } = setTimeLimit(event, limit).rules;
  return { name, rules: withoutGaps({ timeLimit, cutoff }) };
}

/** A course keeps what it has of its own, and gets the file's choice of controls. */
function withChoiceOf(course: Course, { controls }: FoundCourse, event: TimeOEvent, codes: Codes): Course {
  const chosen = new Set(controls.map(({ code }) => codes.get(code)));
  const own = codesOf(event.controls).flatMap((code) => {
    const scoring = chosen.has(code) ? (course.controls?.get(code) ?? undefined) : null;
    return scoring === undefined ? [] : [[code, scoring] as const];
  });
  return withoutGaps({ ...course, controls: own.length > 0 ? new Map(own) : undefined });
}

/** A course that Time-O wrote says all: what it lacks is not to be taken from the event. */
const isComplete = (course: FoundCourse): course is FoundCourse & { rules: Rules } =>
  course.rules?.timeLimit !== undefined && course.rules.penaltyPerMinute !== undefined;

function rulesOn(event: TimeOEvent, course: FoundCourse): Rules {
  if (isComplete(course)) return course.rules;
  const limit = limitOf(course);
  return { ...(limit ? setTimeLimit(event, limit) : event).rules, ...course.rules };
}

function groupsOn({ groups: shared = [] }: TimeOEvent, course: FoundCourse, codes: Codes): readonly Group[] {
  const { groups } = groupsInEvent(course.groups ?? [], codes);
  if (isComplete(course)) return groups;
  return [...shared.filter((group) => !groups.some((own) => clashes(own, group))), ...groups];
}

/** The event with the values that the file has for one course. */
function scoredAs(event: TimeOEvent, course: FoundCourse, codes: Codes): TimeOEvent {
  const given = new Map(course.controls.map(({ code, ...scoring }) => [codes.get(code), scoring]));
  const hasPoints = course.controls.some(({ points }) => points);
  const scored = (control: Control): Control => {
    const own = given.get(control.code);
    if (!own) return control;
    return { ...control, ...own, points: own.points ?? (hasPoints ? 0 : control.points) };
  };
  const groups = groupsOn(event, course, codes);
  return { ...event, rules: rulesOn(event, course), controls: event.controls.map(scored), groups };
}

function notesOnNew(course: FoundCourse, courses: readonly FoundCourse[], { withoutPoints }: Draft): Note[] {
  const { name, rules, controls } = course;
  const limit = rules?.timeLimit === undefined ? limitInName(name) : undefined;
  const lacking = codesOf(
    controls.filter(({ code, points }) => points === undefined && !withoutPoints.has(code)),
  );
  const hasPoints = (it: FoundCourse): boolean => it.controls.some(({ points }) => points);
  return [
    ...(limit ? [assumed(`${name} has a time limit of ${formatDuration(limit)}, as its name says.`)] : []),
    ...(hasPoints(course)
      ? noteOn(lacking, "assumed", `Worth 0 on ${name}, which gives no points for them`)
      : []),
    ...(!hasPoints(course) && courses.some(hasPoints)
      ? [assumed(`${name} gives no points, so it has those of the other courses.`)]
      : []),
  ];
}

/**
 * Adds a file's courses to the draft, whose controls are merged already. A course that the event has by name takes
 * the file's choice of controls, and with `keepsScoring` nothing else. The others leave out the controls that are new.
 */
export function mergeCourses(
  draft: Draft,
  { courses, codes, keepsScoring }: { courses: readonly FoundCourse[]; codes: Codes; keepsScoring: boolean },
  before: TimeOEvent,
): { draft: Draft; notes: Note[] } {
  const byName = new Map(draft.event.courses?.map((course) => [course.name, course]));
  const count = new Set([...byName.keys(), ...courses.map(({ name }) => name)]).size;
  if (count > limits.courses)
    throw new InputError(
      `An event can have at most ${limits.courses} courses, not ${count}. Choose one of them.`,
    );

  // Where every course states its limit, none is lacking.
  const firstLimit = !draft.hasLimit && courses.every(limitOf) ? limitOf(courses[0]) : undefined;
  const shared = firstLimit ? setTimeLimit(draft.event, firstLimit) : draft.event;
  const absent = [...byName.values()].filter(({ name }) => !courses.some((course) => course.name === name));
  const added = addedControls(before, shared);
  for (const course of absent) byName.set(course.name, withoutControls(course, added));
  const kept = courses.filter(({ name }) => keepsScoring && byName.has(name));
  for (const course of courses) {
    const known = byName.get(course.name) ?? newCourse(course, shared);
    byName.set(course.name, withChoiceOf(known, course, shared, codes));
  }

  const scored = courses.filter((course) => !kept.includes(course));
  const event = scored.reduce(
    (whole: TimeOEvent, course) => onCourses(whole, (view) => scoredAs(view, course, codes), course.name),
    { ...shared, courses: [...byName.values()] },
  );
  const namesOf = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
  const isReplacing = before.controls.length > 0 && !before.courses?.length;
  return {
    draft: { ...draft, event, hasLimit: draft.hasLimit || firstLimit !== undefined },
    notes: [
      ...scored.flatMap((course) => notesOnNew(course, courses, draft)),
      ...(isReplacing ? [found("The event had one course, and now has those of the file.")] : []),
      ...noteOn(
        namesOf(kept),
        "assumed",
        "Courses that take the file's controls, and keep their own points and rules",
      ),
      ...noteOn(namesOf(absent), "assumed", "Courses that are not in this file, and are kept as they are"),
    ],
  };
}
