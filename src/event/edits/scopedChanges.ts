// An edit's changes of rules, points, windows and groups, given to one course or to all.
import { groupsWithout, laidOver, leftOutOf } from "../courses";
import type { Control, Group, Rules, TimeOEvent, Course } from "../event";
import { controlsByCode } from "../places";
import {
  changesBetween,
  isAlike,
  ownFields,
  scoringFields,
  withGroupChanges,
  withoutFields,
  withOwnControls,
  withRuleChanges,
} from "./overlays";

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

export type WholeEvent = TimeOEvent & { readonly courses: readonly Course[] };

function withRules(whole: WholeEvent, { scope, open, before, after }: Edit): WholeEvent {
  if (Object.keys(changesBetween(before.rules, after.rules)).length === 0) return whole;
  if (scope === "course") {
    const rules = ownFields(whole.rules, after.rules);
    return { ...whole, courses: whole.courses.with(open, { ...whole.courses[open], rules }) };
  }
  const changed = (rules: Rules): Rules => withRuleChanges(rules, before.rules, after.rules);
  const rules = changed(whole.rules);
  const courses = whole.courses.map((course) => ({
    ...course,
    rules: ownFields(rules, changed(laidOver(whole.rules, course.rules))),
  }));
  return { ...whole, rules, courses };
}

function withScoring(whole: WholeEvent, { scope, open, before, after }: Edit): WholeEvent {
  const [old, leftOut] = [controlsByCode(before.controls), leftOutOf(whole.courses[open])];
  const changed = after.controls.flatMap((control) => {
    const [code, fields] = [control.code, scoringFields(control)];
    const changes = changesBetween(scoringFields(old.get(code) ?? control), fields);
    const isMeant = scope === "all" || !leftOut.has(code);
    return isMeant && Object.keys(changes).length > 0 ? [{ code, fields, changes }] : [];
  });
  if (changed.length === 0) return whole;
  const shared = controlsByCode(whole.controls);
  const sharedOf = (code: string): Control => shared.get(code) as Control;
  if (scope === "course") {
    const own = changed.map(
      ({ code, fields }) => [code, ownFields(scoringFields(sharedOf(code)), fields)] as const,
    );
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
  const changed = (groups: readonly Group[] = []): Group[] =>
    withGroupChanges(groups, before.groups ?? [], wanted);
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

/** The very same event where the edit changed none of these. */
export const withScopedChanges = (whole: WholeEvent, edit: Edit): WholeEvent =>
  withGroups(withScoring(withRules(whole, edit), edit), edit);
