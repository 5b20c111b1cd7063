// An edit is written for an ordinary event. Here it is made on one course, and written back to the whole event.
import { courseNamed, laidOver, leftOutOf, withAllControls } from "../courses";
import type { Control, TimeOEvent } from "../event";
import { codesOf, controlsByCode, placesOf } from "../places";
import { recodeLegs } from "./legEdits";
import { scoringFields, withOwnControls } from "./overlays";
import { recodeScoring } from "./placeEdits";
import { withScopedChanges, type EditScope, type WholeEvent } from "./scopedChanges";

/** From each control's code to its new one. One that is renamed keeps its place in the list. One that is removed has none. */
function newCodes(before: readonly Control[], after: readonly Control[]): Map<string, string> {
  const [old, now] = [controlsByCode(before), controlsByCode(after)];
  return new Map(
    before.flatMap(({ code }, index): [string, string][] => {
      if (now.has(code)) return [[code, code]];
      const isRenamed = after.length === before.length && !old.has(after[index].code);
      return isRenamed ? [[code, after[index].code]] : [];
    }),
  );
}

/** The places as the edit leaves them, with the scoring that they had. Those that are not on the course keep their turn. */
function sharedControls(old: readonly Control[], after: readonly Control[], leftOut: Set<string>): Control[] {
  const [known, changed] = [controlsByCode(old), controlsByCode(after)];
  const withOldScoring = (control: Control): Control =>
    laidOver({ ...control, ...scoringFields(known.get(control.code) ?? control) });
  const controls = after.filter(({ code }) => !leftOut.has(code)).map(withOldScoring);
  let next = 0;
  for (const control of old) {
    const { code } = control;
    if (leftOut.has(code)) controls.splice(next++, 0, withOldScoring(changed.get(code) ?? control));
    else next = controls.findIndex((other) => other.code === code) + 1;
  }
  return controls;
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

  const codes = newCodes(given.controls, after.controls);
  const removed = codesOf(given.controls).filter((code) => !codes.has(code));
  if (after.courses || removed.some((code) => course.controls?.get(code) === null))
    throw new Error("An edit must build on the event that it is given, or it loses work.");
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
    return withOwnControls(
      each,
      leftOut.map((code) => [code, null] as const),
    );
  });
  const places = new Set([...codesOf(placesOf(after)), ...staying]);
  const { legs, movedLegs, learned } =
    staying.length > 0 ? recodeLegs(whole, (code) => (places.has(code) ? code : codes.get(code))) : after;
  const placed: WholeEvent = {
    ...after,
    legs,
    movedLegs,
    learned,
    rules,
    groups,
    courses: chosen,
    controls: sharedControls(controls, after.controls, leftOutOf(chosen[open])),
  };
  const scored = withScopedChanges(placed, { scope, open, before: recoded(given, []), after });
  return { whole: scored, isScoped: scored !== placed || added.length + removed.length > 0 };
}
