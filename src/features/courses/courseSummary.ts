import { laidOver, leftOutOf } from "../../event/courses";
import type { Course, TimeOEvent } from "../../event/event";
import { formatDuration } from "../../event/times";
import { counted } from "../../report/words";

/** "45:00 · 18 controls" */
export function courseSummary({ rules, controls }: TimeOEvent, course: Course): string {
  const limit = formatDuration(laidOver(rules, course.rules).timeLimit);
  return `${limit} · ${counted(controls.length - leftOutOf(course).size, "control")}`;
}
