import type { Entry } from "../event/results";
import type { ResultsClass } from "../event/resultsByCourse";
import { counted, listed } from "./words";

/** "M21", or "M21 (Long)" where the file names a course too. */
export function classInWords({ class: name, course }: Entry): string {
  if (course === undefined || course === name) return name ?? "No class";
  return name === undefined ? course : `${name} (${course})`;
}

export const runnersIn = (classes: readonly ResultsClass[]): number =>
  classes.reduce((sum, { runners }) => sum + runners, 0);

/** For classes that have no course. */
export function withoutCourseInWords(classes: readonly ResultsClass[]): string {
  const count = runnersIn(classes);
  const names = classes.map(({ entry }) => ((entry.class ?? entry.course) ? classInWords(entry) : "no class"));
  return `${counted(count, "runner")} ${count === 1 ? "has" : "have"} no course, and ${count === 1 ? "is" : "are"} in no ranking: ${listed(names)}.`;
}
