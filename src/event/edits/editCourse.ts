// An edit is written for an ordinary event. Here it is made on one course, and written back to the whole event.
import { courseNamed, groupsWithout, laidOver, leftOutOf, withAllControls } from "../courses";
import type { Control, Course, Group, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { codesOf, placesOf } from "../places";
import { recodeLegs } from "./legEdits";
import { changesBetween, isAlike, ownFields, scoringFields, withGroupChanges, withoutFields } from "./overlays";
import { recodeScoring } from "./placeEdits";

/** Which courses get a change of rules, points, windows, groups or the choice of controls. All else is shared. */
export type EditScope = "course" | "all";

interface Edit {
  readonly scope: EditScope;
  /** The number of the course that is edited. */
  readonly open: number;
  /** That course with all the event's controls, on each side of the edit, and both with the codes of after. */
  readonly before: TimeOEvent;
  readonly after: TimeOEvent;
}

type WholeEvent = TimeOEvent & { readonly courses: readonly Course[] };

const byCode = (controls: readonly Control[]): Map<string, Control> =>
  new Map(controls.map((control) => [control.code, control]));

/** From each control's code to its new one. One that is renamed keeps its place in the list. One that is removed has none. */
function newCodes(before: readonly Control[], after: readonly Control[]): Map<string, string> {
  const [old, now] = [byCode(before), byCode(after)];
  const renamed = before.flatMap(({ code, position }, index): [string, string][] => {
    const there = after.length >= before.length ? after[index] : undefined;
    if (!there || there.code === code) return [];
    const isSame = (!now.has(code) && !old.has(there.code)) || (position && isAlike(position, there.position));
    return isSame ? [[code, there.code]] : [];
  });
  const taken = new Set(renamed.map(([, code]) => code));
  const same = codesOf(before).filter((code) => now.has(code) && !taken.has(code));
  return new Map([...same.map((code): [string, string] => [code, code]), ...renamed]);
}

/** The places as the edit leaves them, with the scoring that they had. Those that are not on the course keep their turn. */
function sharedControls(old: readonly Control[], after: readonly Control[], leftOut: Set<string>): Control[] {
  const [known, changed] = [byCode(old), byCode(after)];
  const withOldScoring = (control: Control): Control =>
    laidOver({ ...control, ...scoringFields(known.get(control.code) ?? control) } as Control);
  const controls = after.filter(({ code }) => !leftOut.has(code)).map(withOldScoring);
  let next = 0;
  for (const control of old) {
    const { code } = control;
    if (leftOut.has(code)) controls.splice(next++, 0, withOldScoring(changed.get(code) ?? control));
    else next = controls.findIndex((other) => other.code === code) + 1;
  }
  return controls;
}

/** Sets what a course has of its own for some controls. Undefined is nothing, and null leaves the control out. */
export function withOwnControls(
  course: Course,
  own: Iterable<readonly [string, ReturnType<NonNullable<Course["controls"]>["get"]>]>,
): Course {
  const controls = new Map(course.controls);
  for (const [code, fields] of own) {
    if (fields === undefined) controls.delete(code);
    else controls.set(code, fields);
  }
  return { ...course, controls: controls.size > 0 ? controls : undefined };
}

function withRules(whole: WholeEvent, { scope, open, before, after }: Edit): WholeEvent {
  const changes = changesBetween(before.rules, after.rules);
  if (Object.keys(changes).length === 0) return whole;
  if (scope === "course") {
    const rules = ownFields(whole.rules, after.rules);
    return { ...whole, courses: whole.courses.with(open, { ...whole.courses[open], rules }) };
  }
  const courses = whole.courses.map((course) => ({ ...course, rules: withoutFields(course.rules, changes) }));
  return { ...whole, rules: laidOver(whole.rules, changes), courses };
}

function withScoring(whole: WholeEvent, { scope, open, before, after }: Edit): WholeEvent {
  const [old, leftOut] = [byCode(before.controls), leftOutOf(whole.courses[open])];
  const changed = after.controls.flatMap((control) => {
    const [code, fields] = [control.code, scoringFields(control)];
    const changes = changesBetween(scoringFields(old.get(code) ?? control), fields);
    const isMeant = scope === "all" || !leftOut.has(code);
    return isMeant && Object.keys(changes).length > 0 ? [{ code, fields, changes }] : [];
  });
  if (changed.length === 0) return whole;
  const shared = byCode(whole.controls);
  const sharedOf = (code: string): Control => shared.get(code) as Control;
  if (scope === "course") {
    const own = changed.map(({ code, fields }) => [code, ownFields(scoringFields(sharedOf(code)), fields)] as const);
    return { ...whole, courses: whole.courses.with(open, withOwnControls(whole.courses[open], own)) };
  }
  for (const { code, changes } of changed) shared.set(code, laidOver<Control>(sharedOf(code), changes));
  const courses = whole.courses.map((course) =>
    withOwnControls(
      course,
      changed.map(({ code, changes }) => {
        const own = course.controls?.get(code);
        return [code, own && withoutFields(own, changes)] as const;
      }),
    ),
  );
  return { ...whole, controls: [...shared.values()], courses };
}

function withGroups(whole: WholeEvent, { scope, open, before, after }: Edit): WholeEvent {
  const leftOut = leftOutOf(whole.courses[open]);
  const wanted = (after.groups ?? [])
    .map((group) => ({ ...group, controls: group.controls.filter((code) => !leftOut.has(code)) }))
    .filter(({ controls }) => controls.length > 0);
  if (isAlike(before.groups ?? [], wanted)) return whole;
  const changed = (groups: readonly Group[] = []): Group[] => withGroupChanges(groups, before.groups ?? [], wanted);
  const shared = scope === "all" ? changed(whole.groups) : (whole.groups ?? []);
  const courses = whole.courses.map((course, index) => {
    if (index !== open && scope === "course") return course;
    let groups = changed(course.groups ?? whole.groups);
    // A group that still lists a control which is left out cannot have a bonus here.
    if (index === open && !isAlike(groupsWithout(leftOut, groups), wanted)) groups = wanted;
    return { ...course, groups: isAlike(groups, shared) ? undefined : groups };
  });
  return { ...whole, groups: shared.length > 0 ? shared : undefined, courses };
}

/**
 * `change` is given the course with all the event's controls (`withAllControls`), so that what it does to places and
 * legs reaches those that are left out too. For one course, a control that it adds is left out of the others, and one
 * that it removes is only left out of this. `isScoped` says whether `scope` had a say.
 */
export function editCourse(
  whole: TimeOEvent,
  name: string | undefined,
  scope: EditScope,
  change: (event: TimeOEvent) => TimeOEvent,
): { whole: TimeOEvent; isScoped: boolean } {
  const [course, given] = [courseNamed(whole, name), withAllControls(whole, name)];
  const after = change(given);
  if (after === given) return { whole, isScoped: false };
  if (!course || !whole.courses) return { whole: after, isScoped: false };
  if (after.courses) throw new InputError("This event has courses already. Open these as a new event.");

  const codes = newCodes(given.controls, after.controls);
  const removed = codesOf(given.controls).filter((code) => !codes.has(code));
  if (removed.some((code) => course.controls?.get(code) === null))
    throw new Error("An edit lost a control that its course leaves out. It must build on the event it is given.");
  const known = new Set(codes.values());
  const added = codesOf(after.controls).filter((code) => !known.has(code));
  const staying = scope === "course" ? removed : [];
  const recoded = (event: TimeOEvent, kept: readonly string[]): TimeOEvent => {
    const newCode = (code: string): string | undefined => codes.get(code) ?? kept.find((it) => it === code);
    const controls = event.controls.flatMap((control) => {
      const code = newCode(control.code);
      return code === undefined ? [] : [{ ...control, code }];
    });
    return { ...recodeScoring(event, newCode), controls };
  };

  const { rules, controls, groups, courses = [] } = recoded(whole, staying);
  const open = whole.courses.indexOf(course);
  const chosen = courses.map((each, index) => {
    const leftOut = index === open ? staying : scope === "course" ? added : [];
    return withOwnControls(each, leftOut.map((code) => [code, null] as const));
  });
  const places = new Set([...codesOf(placesOf(after)), ...staying]);
  const { legs, movedLegs, learned } =
    staying.length > 0 ? recodeLegs(whole, (code) => (places.has(code) ? code : codes.get(code))) : after;
  const placed: WholeEvent = {
    ...{ ...after, legs, movedLegs, learned, rules, groups, courses: chosen },
    controls: sharedControls(controls, after.controls, leftOutOf(chosen[open])),
  };
  const edit = { scope, open, before: recoded(given, []), after };
  const scored = withGroups(withScoring(withRules(placed, edit), edit), edit);
  return { whole: scored, isScoped: scored !== placed || added.length + removed.length > 0 };
}
