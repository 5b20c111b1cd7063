import { groupedBy } from "../event/groupedBy";
import type { Entry } from "../event/results";
import { isClassless, type ResultsClass } from "../event/resultsByCourse";
import { counted, listed, listInWords } from "./words";

/** "M21", or "M21 (Long)" where the file names a course too. */
export function classInWords({ class: name, course }: Entry): string {
  if (course === undefined || course === name) return name ?? "No class";
  return name === undefined ? course : `${name} (${course})`;
}

export const runnersIn = (classes: readonly ResultsClass[]): number =>
  classes.reduce((sum, { runners }) => sum + runners, 0);

/** "12 runners on Long and 30 runners on Short." Undefined where none has a course. */
export function coursesRunInWords(classes: readonly ResultsClass[]): string | undefined {
  const counts = [...groupedBy(classes, ({ course }) => course)].flatMap(([course, its]) =>
    course ? `${counted(runnersIn(its), "runner")} on ${course.name}` : [],
  );
  return counts.length > 0 ? `${listInWords(counts)}.` : undefined;
}

/** For classes that have no course. */
export function withoutCourseInWords(classes: readonly ResultsClass[]): string {
  const count = runnersIn(classes);
  const names = classes.map(({ entry }) =>
    isClassless(entry) ? "those without a class" : classInWords(entry),
  );
  return `${counted(count, "runner")} ${count === 1 ? "has" : "have"} no course, and ${count === 1 ? "is" : "are"} in no ranking: ${listed(names)}.`;
}
