import type { Control, Course, Group, Overlay, TimeOEvent } from "./event";
import { recodeLegs } from "./edits/legEdits";

export function laidOver<Fields extends object>(fields: Fields, overlay: Overlay<Fields> = {}): Fields {
  const given = Object.entries(overlay).filter(([, value]) => value !== undefined);
  const joined = Object.entries({ ...fields, ...Object.fromEntries(given) });
  return Object.fromEntries(joined.filter(([, value]) => value !== null && value !== undefined)) as Fields;
}

/** Undefined where the course leaves it out. */
export function controlOn({ controls }: Course, control: Control): Control | undefined {
  const own = controls?.get(control.code);
  if (!own) return own === null ? undefined : control;
  // A course's own window would otherwise be hidden by the event's list of them.
  const hasOneWindow = !own.windows && (own.opens !== undefined || own.closes !== undefined);
  return laidOver<Control>(control, hasOneWindow ? { ...own, windows: null } : own);
}

/** Nobody can punch all of a group that has lost a control, so its bonus goes. */
function groupWithout(leftOut: ReadonlySet<string>, group: Group): Group[] {
  const controls = group.controls.filter((code) => !leftOut.has(code));
  if (controls.length === group.controls.length) return [group];
  return controls.length > 0 ? [laidOver(group, { controls, bonus: null })] : [];
}

export const groupsWithout = (leftOut: ReadonlySet<string>, groups?: readonly Group[]): Group[] | undefined =>
  groups?.flatMap((group) => groupWithout(leftOut, group));

/** The codes of the controls that a course leaves out. */
export const leftOutOf = (course: Course | undefined): Set<string> =>
  new Set([...(course?.controls ?? [])].flatMap(([code, own]) => (own ? [] : [code])));

/** The course of that name, or else the first. Undefined for an event without courses. */
export const courseNamed = ({ courses }: TimeOEvent, name: string | undefined): Course | undefined =>
  courses?.find((course) => course.name === name) ?? courses?.[0];

/** The event as it is run on one course, by default the first. It has no courses, and none of the controls left out. */
export function asCourse(event: TimeOEvent, course: Course | undefined = event.courses?.[0]): TimeOEvent {
  if (!course) return event;
  const leftOut = leftOutOf(course);
  const shared =
    leftOut.size > 0 ? recodeLegs(event, (code) => (leftOut.has(code) ? undefined : code)) : event;
  return {
    ...shared,
    rules: laidOver(event.rules, course.rules),
    controls: event.controls.flatMap((control) => controlOn(course, control) ?? []),
    groups: groupsWithout(leftOut, course.groups ?? event.groups),
    courses: undefined,
  };
}

type CourseView = (whole: TimeOEvent, name: string | undefined) => TimeOEvent;

/** Answers are kept by their event, so each view of a course is made once. Without courses it is the event itself. */
function onceEach(view: (whole: TimeOEvent, course: Course) => TimeOEvent): CourseView {
  const views = new WeakMap<TimeOEvent, Map<Course, TimeOEvent>>();
  return (whole, name) => {
    const course = courseNamed(whole, name);
    if (!course) return whole;
    const known = views.get(whole) ?? new Map<Course, TimeOEvent>();
    const event = known.get(course) ?? view(whole, course);
    views.set(whole, known.set(course, event));
    return event;
  };
}

/** As `asCourse`, by name, and the very same object each time. */
export const courseEvent = onceEach(asCourse);

/** A course for editing, and never for scoring: the controls that it leaves out come first, with their legs. */
export const withAllControls = onceEach((whole, course) => {
  const [{ rules, controls, groups }, leftOut] = [courseEvent(whole, course.name), leftOutOf(course)];
  const others = whole.controls.filter(({ code }) => leftOut.has(code));
  return { ...whole, rules, controls: [...others, ...controls], groups, courses: undefined };
});
