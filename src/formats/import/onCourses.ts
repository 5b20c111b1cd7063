import { controlOn, laidOver } from "../../event/courses";
import { isAlike, ownFields, scoringFields, withOwnControls } from "../../event/edits/overlays";
import type { Course, TimeOEvent } from "../../event/event";
import { codesOf } from "../../event/places";
import { withoutGaps } from "./contents";

/** Changes rules, groups, or what controls are worth. The controls stay the same, in their order. */
type ScoringChange = (event: TimeOEvent) => TimeOEvent;

/** The event with a course's values, and still with every control. */
function viewOf(shared: TimeOEvent, course: Course): TimeOEvent {
  return {
    ...shared,
    rules: laidOver(shared.rules, course.rules),
    controls: shared.controls.map((control) => controlOn(course, control) ?? control),
    groups: course.groups ?? shared.groups,
  };
}

/** The course with what it must have of its own, to make `wanted` of `shared`. What it leaves out stays out. */
function courseAs(course: Course, wanted: TimeOEvent, shared: TimeOEvent): Course {
  const controls = shared.controls.flatMap((control, index) => {
    const isLeftOut = course.controls?.get(control.code) === null;
    const own = isLeftOut ? null : ownFields(scoringFields(control), scoringFields(wanted.controls[index]));
    return own === undefined ? [] : [[control.code, own] as const];
  });
  const groups = wanted.groups ?? [];
  return withoutGaps({
    ...course,
    rules: ownFields(shared.rules, wanted.rules),
    controls: controls.length > 0 ? new Map(controls) : undefined,
    groups: isAlike(groups, shared.groups ?? []) ? undefined : groups,
  });
}

const scoringIn = ({ rules, controls, groups }: TimeOEvent): unknown => [rules, controls, groups];

/** Makes a change on the event and on each of its courses, or on `only` that course. */
export function onCourses(event: TimeOEvent, change: ScoringChange, only?: string): TimeOEvent {
  const { courses, ...before } = event;
  if (!courses?.length) return change(event);
  const shared = only === undefined ? change(before) : before;
  const isSharedSame = isAlike(scoringIn(before), scoringIn(shared));
  const changed = (course: Course): Course => {
    if (only !== undefined && course.name !== only) return course;
    const view = viewOf(before, course);
    const wanted = change(view);
    const isSame = isSharedSame && isAlike(scoringIn(view), scoringIn(wanted));
    if (isSame) return course;
    // A limit of its own stays its own, even while the event happens to have the same.
    const keepsRules = course.rules && isAlike([before.rules, view.rules], [shared.rules, wanted.rules]);
    return { ...courseAs(course, wanted, shared), ...(keepsRules && { rules: course.rules }) };
  };
  return { ...shared, courses: courses.map(changed) };
}

/** A merge adds controls at the end. */
export const addedControls = (before: TimeOEvent, after: TimeOEvent): string[] =>
  codesOf(after.controls.slice(before.controls.length));

export const withoutControls = (course: Course, codes: readonly string[]): Course =>
  codes.length > 0
    ? withOwnControls(
        course,
        codes.map((code) => [code, null] as const),
      )
    : course;

/** For a merge that was meant for one course: the others leave out the controls that it has added. */
export function addedToCourse(before: TimeOEvent, after: TimeOEvent, only: string | undefined): TimeOEvent {
  if (only === undefined) return after;
  const added = addedControls(before, after);
  return {
    ...after,
    courses: after.courses?.map((it) => (it.name === only ? it : withoutControls(it, added))),
  };
}
