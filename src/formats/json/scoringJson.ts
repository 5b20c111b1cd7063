import { nextGroupName } from "../../event/edits/groupEdits";
import type { ControlScoring, Overlay, TimeOEvent } from "../../event/event";
import { limits } from "../../event/limits";
import { commaList } from "../import/notes";
import { isJsonObject } from "./parseJson";

/** A group without a name gets one, as on the page. The rest is for checkEvent. */
export function groupsFromJson(json: unknown): unknown {
  if (!Array.isArray(json) || json.length > limits.groups || !json.every(isJsonObject)) return json;
  const groups = [...json];
  groups.forEach((group, index) => {
    groups[index] = { ...group, name: group.name ?? nextGroupName(groups) };
  });
  return groups;
}

/** Null takes a field away, and a course without groups has an empty list of them. */
export function coursesFromJson(json: unknown): unknown {
  if (!Array.isArray(json)) return json;
  return json.map((course: unknown) =>
    isJsonObject(course) && course.groups !== undefined
      ? { ...course, groups: groupsFromJson(course.groups ?? []) }
      : course,
  );
}

function hasHiddenWindow(control: Overlay<ControlScoring> | null): boolean {
  return Boolean(control?.windows) && typeof (control?.opens ?? control?.closes) === "number";
}

/** Whoever wrote both may think that "opens" and "closes" are one more window. */
export function hiddenWindowNotes({ controls, courses = [] }: TimeOEvent): string[] {
  const names = [
    ...controls.filter(hasHiddenWindow).map(({ code }) => code),
    ...courses.flatMap(({ name, controls: own = [] }) =>
      [...own].flatMap(([code, scoring]) => (hasHiddenWindow(scoring) ? `${code} of course ${name}` : [])),
    ),
  ];
  if (names.length === 0) return [];
  return [`Beside "windows", a control's "opens" and "closes" have no effect: ${commaList(names)}.`];
}
