import type { Control, Course, Group, Overlay, TimeOEvent } from "./event";
import { recodeLegs } from "./edits/legEdits";

function laidOver<Fields extends object>(fields: Fields, overlay: Overlay<Fields> = {}): Fields {
  const given = Object.entries(overlay).filter(([, value]) => value !== undefined);
  const joined = Object.entries({ ...fields, ...Object.fromEntries(given) });
  return Object.fromEntries(joined.filter(([, value]) => value !== null)) as Fields;
}

function controlOn({ controls }: Course, control: Control): Control | undefined {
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

/** The event as it is run on one course, by default the first. It has no courses, and none of the controls left out. */
export function asCourse(event: TimeOEvent, course: Course | undefined = event.courses?.[0]): TimeOEvent {
  if (!course) return event;
  const leftOut = new Set([...(course.controls ?? [])].flatMap(([code, own]) => (own ? [] : [code])));
  const shared =
    leftOut.size > 0 ? recodeLegs(event, (code) => (leftOut.has(code) ? undefined : code)) : event;
  return {
    ...shared,
    rules: laidOver(event.rules, course.rules),
    controls: event.controls.flatMap((control) => controlOn(course, control) ?? []),
    groups: (course.groups ?? event.groups)?.flatMap((group) => groupWithout(leftOut, group)),
    courses: undefined,
  };
}
