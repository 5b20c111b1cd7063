// How one course's rules, points, windows and groups differ from another's, and how that is carried over.
import { laidOver } from "../courses";
import type { Control, Course, Group, Overlay, Place, Rules } from "../event";

type Scoring = Omit<Control, keyof Place>;

export const isAlike = (one: unknown, other: unknown): boolean =>
  one === other || JSON.stringify(one) === JSON.stringify(other);

/** Fields that only make sense together: half of one course's window would not fit another's. */
const sets = [
  ["opens", "closes", "windows"],
  ["penaltyPerMinute", "penaltyTiers"],
];

export function scoringFields({ points, opens, closes, windows, compulsory }: Control): Scoring {
  return { points, opens, closes, windows, compulsory };
}

/** What turns `before` into `after`. Where one of a set differs it has all of them. */
export function changesBetween<Fields extends Rules | Scoring>(
  before: Fields,
  after: Fields,
): Overlay<Fields> {
  const [old, now] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  const names = [...old.keys(), ...now.keys()]
    .filter((name) => !isAlike(old.get(name), now.get(name)))
    .flatMap((name) => sets.find((set) => set.includes(name)) ?? name);
  return Object.fromEntries(names.map((name) => [name, now.get(name) ?? null])) as Overlay<Fields>;
}

function kept<Fields extends object>(fields: Fields, isKept: (name: string) => boolean): Fields | undefined {
  const entries = Object.entries(fields).filter(([name]) => isKept(name));
  return entries.length > 0 ? (Object.fromEntries(entries) as Fields) : undefined;
}

/** What a course must have of its own, so that `shared` becomes `wanted`. Undefined where that is nothing. */
export function ownFields<Fields extends Rules | Scoring>(
  shared: Fields,
  wanted: Fields,
): Overlay<Fields> | undefined {
  const given = new Set(Object.keys({ ...laidOver(shared), ...laidOver(wanted) }));
  return kept(changesBetween(shared, wanted), (name) => given.has(name));
}

/** A course's own fields, less those that all courses have just been given. */
export const withoutFields = <Own extends object>(own: Own | undefined, changes: object): Own | undefined =>
  own && kept(own, (name) => !(name in changes));

/** Sets what a course has of its own for some controls. Undefined is nothing, and null leaves the control out. */
export function withOwnControls(
  course: Course,
  own: Iterable<readonly [string, Overlay<Scoring> | null | undefined]>,
): Course {
  const controls = new Map(course.controls);
  for (const [code, fields] of own) {
    if (fields === undefined) controls.delete(code);
    else controls.set(code, fields);
  }
  return { ...course, controls: controls.size > 0 ? controls : undefined };
}

/** Does to `rules` what turned `before` into `after`. A cutoff goes by how long after the limit it is. */
export function withRuleChanges(rules: Rules, before: Rules, after: Rules): Rules {
  const graceOf = ({ cutoff, timeLimit }: Rules): number | undefined =>
    cutoff === undefined ? undefined : cutoff - timeLimit;
  const changed = laidOver(rules, changesBetween(before, after));
  const grace = graceOf(graceOf(before) === graceOf(after) ? rules : after);
  return laidOver(changed, { cutoff: grace === undefined ? null : Math.max(0, changed.timeLimit + grace) });
}

function changedGroup(group: Group, before: Group, after: Group): Group[] {
  const [old, now] = [new Set(before.controls), new Set(after.controls)];
  const controls = isAlike(group.controls, before.controls)
    ? after.controls
    : [
        ...group.controls.filter((code) => now.has(code) || !old.has(code)),
        ...after.controls.filter((code) => !old.has(code) && !group.controls.includes(code)),
      ];
  const fieldOf = (name: "bonus" | "countBest"): number | null =>
    (before[name] === after[name] ? group[name] : after[name]) ?? null;
  const fields = { name: after.name, controls, bonus: fieldOf("bonus"), countBest: fieldOf("countBest") };
  return controls.length > 0 ? [laidOver(group, fields)] : [];
}

/** Two courses may each have made a group "A" of their own. */
const isSameGroup = (one: Group, other: Group): boolean =>
  one.name === other.name && one.controls.some((code) => other.controls.includes(code));

function withOwnNames(groups: readonly Group[]): Group[] {
  const taken = new Set<string>();
  return groups.map((group) => {
    const name = freeName(group.name, taken);
    taken.add(name);
    return { ...group, name };
  });
}

/** The name, with a number after it if it is taken. */
function freeName(wanted: string, taken: ReadonlySet<string>): string {
  let name = wanted;
  for (let number = 2; taken.has(name); number++) name = `${wanted} ${number}`;
  return name;
}

/** Does to `groups` what turned `before` into `after`. One that is renamed is known by its place in the list. */
export function withGroupChanges(
  groups: readonly Group[],
  before: readonly Group[],
  after: readonly Group[],
): Group[] {
  const named = (list: readonly Group[], name: string): Group | undefined =>
    list.find((group) => group.name === name);
  const fates = before.map((group, index) => {
    const renamed = before.length === after.length && !named(before, after[index].name);
    return named(after, group.name) ?? (renamed ? after[index] : undefined);
  });
  const added = after.filter((group) => !fates.includes(group));
  const changed = groups.flatMap((group) => {
    const index = before.findIndex((other) => isSameGroup(group, other));
    if (index < 0) return [group];
    const fate = fates[index];
    return fate ? changedGroup(group, before[index], fate) : [];
  });
  const isNew = (group: Group): boolean => !changed.some((other) => isAlike(group, other));
  return withOwnNames([...changed, ...added.filter(isNew)]);
}
