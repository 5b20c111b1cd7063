// Windows, tiers, groups and courses. The fields are each sound, except where sizes are checked.
import { controlOn, leftOutOf } from "./courses";
import type { Control, ControlWindow, Course, Group, PenaltyTier, TimeOEvent } from "./event";
import { describeValue, EventFault, type FieldPath } from "./EventFault";
import { fieldName } from "./fieldName";
import { grouped, limits } from "./limits";
import { scoringLimits, type ListLimit } from "./listLimits";
import { codesOf } from "./places";
import { formatDuration } from "./times";

/** The event itself, or one of its courses. */
interface Owner {
  readonly path: FieldPath;
  /** To follow a name: " of course Short". */
  readonly words: string;
}

const theEvent: Owner = { path: [], words: "" };
/** A course is laid over the event, so these would be more than unknown fields. */
const sharedFields = {
  course: ["start", "finish", "legs"],
  control: ["code", "position", "height", "description", "descriptionSymbols"],
};

type Unchecked = Partial<Record<string, unknown>> | null | undefined;
const listOf = (list: unknown): readonly Unchecked[] => (Array.isArray(list) ? (list as Unchecked[]) : []);

/** Before anything else, so that too much is refused quickly. */
export function checkScoringSize(event: TimeOEvent): void {
  const refuseOver = ({ most, refusal }: ListLimit, count: number, path: FieldPath): void => {
    if (count > most) throw new EventFault(path, refusal(count));
  };
  let [windows, members] = [0, 0];
  const countWindows = (control: Unchecked, path: FieldPath, key: string | number): void => {
    const { length } = listOf(control?.windows);
    windows += length;
    if (length <= limits.windows) return;
    const place = [...path, "controls", key];
    const message = `${fieldName(event, place)} can have at most ${limits.windows} windows, not ${grouped(length)}.`;
    throw new EventFault([...place, "windows"], message);
  };
  const countGroups = (groups: unknown, path: FieldPath): void => {
    refuseOver(scoringLimits.groups, listOf(groups).length, [...path, "groups"]);
    for (const group of listOf(groups)) members += listOf(group?.controls).length;
  };

  refuseOver(scoringLimits.courses, listOf(event.courses).length, ["courses"]);
  listOf(event.controls).forEach((control, index) => countWindows(control, [], index));
  countGroups(event.groups, []);
  listOf(event.courses).forEach((course, index) => {
    const path = ["courses", index];
    countGroups(course?.groups, path);
    if (!(course?.controls instanceof Map)) return;
    for (const [code, own] of course.controls as Map<string, Unchecked>) countWindows(own, path, code);
  });
  refuseOver(scoringLimits.windows, windows, ["courses"]);
  refuseOver(scoringLimits.members, members, [event.courses ? "courses" : "groups"]);
}

function checkWindows(control: Control, key: string | number, owner: Owner): void {
  const check = ({ opens = 0, closes = Infinity }: ControlWindow, index?: number): void => {
    if (closes >= opens) return;
    const [name, within] =
      index === undefined ? ["Control", []] : [`Window ${index + 1} of control`, ["windows", index]];
    throw new EventFault(
      [...owner.path, "controls", key, ...within, "closes"],
      `${name} ${control.code}${owner.words} closes at ${formatDuration(closes)}, before it opens at ${formatDuration(opens)}.`,
    );
  };
  if (control.windows) control.windows.forEach(check);
  else check(control);
}

function checkTiers(tiers: readonly PenaltyTier[], owner: Owner): void {
  for (let index = 1; index < tiers.length; index++) {
    const [earlier, later] = [tiers[index - 1].from, tiers[index].from];
    if (later > earlier) continue;
    throw new EventFault(
      [...owner.path, "rules", "penaltyTiers", index, "from"],
      `Penalty tier ${index + 1}${owner.words} begins at ${formatDuration(later)} late, but must begin after tier ${index} at ${formatDuration(earlier)}.`,
    );
  }
}

function checkNames(named: readonly (Group | Course)[], list: "groups" | "courses", owner: Owner): void {
  const names = new Set<string>();
  named.forEach(({ name }, index) => {
    if (names.size < names.add(name).size) return;
    const message = `The name ${describeValue(name)} is used for two ${list}${owner.words}.`;
    throw new EventFault([...owner.path, list, index, "name"], message);
  });
}

function whyNoControl({ start, finish }: TimeOEvent, code: string): string {
  if (code === start.code || code === finish?.code)
    return `${code}, which is the ${code === start.code ? "start" : "finish"} and not a control`;
  return `${describeValue(code)}, but no control has that code`;
}

function checkGroups(event: TimeOEvent, groups: readonly Group[], owner: Owner, course?: Course): void {
  checkNames(groups, "groups", owner);
  const [codes, leftOut] = [new Set(codesOf(event.controls)), leftOutOf(course)];
  const caps = new Map<string, string>();
  groups.forEach(({ name, controls, countBest }, index) => {
    const fault = (cause: string, ...within: number[]): EventFault =>
      new EventFault(
        [...owner.path, "groups", index, "controls", ...within],
        `Group ${name}${owner.words} ${cause}.`,
      );
    if (controls.length === 0) throw fault("names no control");
    const members = new Set<string>();
    controls.forEach((code, at) => {
      if (!codes.has(code)) throw fault(`names ${whyNoControl(event, code)}`, at);
      if (members.has(code)) throw fault(`names control ${code} twice`, at);
      members.add(code);
      if (countBest === undefined || leftOut.has(code)) return;
      const other = caps.get(code);
      if (other !== undefined) {
        const rule = "A control can be in only one group of which only the best count";
        throw fault(`shares control ${code} with group ${other}. ${rule}`, at);
      }
      caps.set(code, name);
    });
  });
}

function refuseShared(event: TimeOEvent, fields: object, names: readonly string[], path: FieldPath): void {
  const name = names.find((each) => Object.hasOwn(fields, each));
  if (name === undefined) return;
  const message = `${fieldName(event, path)} cannot have its own "${name}": all courses share the places and the legs.`;
  throw new EventFault([...path, name], message);
}

function checkCourse(event: TimeOEvent, course: Course, index: number): void {
  const owner = { path: ["courses", index], words: ` of course ${course.name}` };
  refuseShared(event, course, sharedFields.course, owner.path);
  checkTiers(course.rules?.penaltyTiers ?? [], owner);
  if (course.groups) checkGroups(event, course.groups, owner, course);
  const controls = new Map(event.controls.map((control) => [control.code, control]));
  for (const [code, own] of course.controls ?? []) {
    const [control, path] = [controls.get(code), [...owner.path, "controls", code]];
    if (!control) throw new EventFault(path, `Course ${course.name} names ${whyNoControl(event, code)}.`);
    if (!own) continue;
    refuseShared(event, own, sharedFields.control, path);
    const hasOwnTimes = [own.opens, own.closes, own.windows].some((field) => field !== undefined);
    if (hasOwnTimes) checkWindows(controlOn(course, control) ?? control, code, owner);
  }
}

/** Each course is judged as it is run. Groups and courses that `checked` shares are skipped, unless the controls differ. */
export function checkScoring(event: TimeOEvent, checked?: TimeOEvent): void {
  const { controls, rules, groups, courses = [] } = event;
  controls.forEach((control, index) => checkWindows(control, index, theEvent));
  checkTiers(rules.penaltyTiers ?? [], theEvent);
  const sound = controls === checked?.controls ? checked : undefined;
  if (groups && groups !== sound?.groups) checkGroups(event, groups, theEvent);
  checkNames(courses, "courses", theEvent);
  courses.forEach((course, index) => {
    if (!sound?.courses?.includes(course)) checkCourse(event, course, index);
  });
}
