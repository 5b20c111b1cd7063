import { isAlike, scoringFields } from "../../event/edits/overlays";
import type { Control, ControlScoring, Group, TimeOEvent } from "../../event/event";
import { withoutGaps, type FoundPlace, type Note } from "./contents";
import { noteOn } from "./notes";

/** What a file says about the worth of the event's controls. */
export interface GivenScoring {
  /** By the event's code. */
  readonly controls: ReadonlyMap<string, ControlScoring>;
  readonly groups: readonly Group[];
}

const hasTimes = ({ opens, closes, windows }: ControlScoring): boolean =>
  (opens ?? closes ?? windows) !== undefined;

/** One window and a list of them each take the other's place. */
export function withScoring(control: Control, given: ControlScoring): Control {
  const { points = control.points, compulsory = control.compulsory, windows } = given;
  const { opens = control.opens, closes = control.closes } = given;
  const times = windows ? { opens: undefined, closes: undefined, windows } : { opens, closes, windows };
  return withoutGaps({
    ...control,
    points,
    ...(hasTimes(given) && times),
    compulsory: compulsory || undefined,
  });
}

/** Only what the control lacks. */
function lackedBy(control: Control, given: ControlScoring, lacksPoints: boolean): ControlScoring {
  return {
    ...(!hasTimes(control) && given),
    points: lacksPoints ? given.points : undefined,
    compulsory: given.compulsory || undefined,
  };
}

/** The file's groups in the event's codes. Nobody can punch all of one that has lost a control, so its bonus goes. */
export function groupsInEvent(
  groups: readonly Group[],
  codes: ReadonlyMap<string, string>,
): { groups: Group[]; notes: Note[] } {
  const withoutBonus: string[] = [];
  const kept = groups.flatMap((group) => {
    const controls = group.controls.flatMap((code) => codes.get(code) ?? []);
    const isWhole = controls.length === group.controls.length;
    if (!isWhole && group.bonus) withoutBonus.push(group.name);
    return controls.length > 0
      ? withoutGaps({ ...group, controls, bonus: isWhole ? group.bonus : undefined })
      : [];
  });
  const lack = "Some of their controls are not in the event, so there is no bonus for the groups";
  return { groups: kept, notes: noteOn(withoutBonus, "left-out", lack) };
}

/** A group keeps what the file does not give, and those of its controls that the file does not list. */
function overriddenGroups(old: readonly Group[], { groups, controls }: GivenScoring): Group[] {
  const byName = new Map(old.map((group) => [group.name, group]));
  for (const group of groups) {
    const known = byName.get(group.name);
    const members = new Set(group.controls);
    const staying = known?.controls.filter((code) => members.has(code) || !controls.has(code)) ?? [];
    byName.set(group.name, { ...known, ...group, controls: [...new Set([...staying, ...members])] });
  }
  return [...byName.values()];
}

/** Two groups cannot have one name, nor both count the best of one control. */
export function clashes(one: Group, other: Group): boolean {
  if (one.name === other.name) return true;
  const areCapped = one.countBest !== undefined && other.countBest !== undefined;
  return areCapped && one.controls.some((code) => other.controls.includes(code));
}

/**
 * Gives the event a file's points, windows and groups. With `withoutPoints` the event keeps its own, and only
 * gets those that it lacks.
 */
export function mergeScoring(
  event: TimeOEvent,
  given: GivenScoring,
  withoutPoints?: ReadonlySet<string>,
): { event: TimeOEvent; notes: Note[] } {
  const [kept, partly]: string[][] = [[], []];
  const controls = event.controls.map((old) => {
    const scoring = given.controls.get(old.code);
    if (!scoring) return old;
    const overridden = withScoring(old, scoring);
    if (!withoutPoints) {
      const hasOwnValues = !hasTimes(scoring) && old.windows?.some(({ points }) => points !== undefined);
      if (hasOwnValues && overridden.points !== old.points) partly.push(old.code);
      return overridden;
    }
    const filled = withScoring(old, lackedBy(old, scoring, withoutPoints.has(old.code)));
    if (!isAlike(scoringFields(filled), scoringFields(overridden))) kept.push(old.code);
    return filled;
  });

  const old = event.groups ?? [];
  const refused = withoutPoints ? given.groups.filter((group) => old.some((it) => clashes(it, group))) : [];
  const groups = overriddenGroups(old, {
    ...given,
    groups: given.groups.filter((it) => !refused.includes(it)),
  });
  const differing = refused.filter((group) => !old.some((it) => isAlike(it, group))).map(({ name }) => name);
  return {
    event: { ...event, controls, ...(groups.length > 0 && { groups }) },
    notes: [
      ...noteOn(
        kept,
        "left-out",
        "The event keeps its own points and windows, which differ from the file's for",
      ),
      ...noteOn(partly, "assumed", "Windows with points of their own keep them, at"),
      ...noteOn(differing, "left-out", "The event keeps its own groups, in place of the file's"),
    ],
  };
}

/** By the event's codes. */
export function scoringByCode(
  controls: readonly FoundPlace[],
  codes: ReadonlyMap<string, string>,
): GivenScoring["controls"] {
  return new Map(
    controls.flatMap((control) => {
      const code = codes.get(control.code);
      return code === undefined ? [] : [[code, control] as const];
    }),
  );
}
