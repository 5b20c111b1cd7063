import type { ControlScoring, Overlay, TimeOEvent } from "../../event/event";
import { commaList } from "../import/notes";
import { isJsonObject } from "./parseJson";

/** Null takes a field away, and a course without groups has an empty list of them. The rest is for checkEvent. */
export function coursesFromJson(json: unknown): unknown {
  if (!Array.isArray(json)) return json;
  return json.map((course: unknown) =>
    isJsonObject(course) && course.groups === null ? { ...course, groups: [] } : course,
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
