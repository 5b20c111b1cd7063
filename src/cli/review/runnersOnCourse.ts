import { matchClasses } from "../../event/edits/resultEdits";
import type { TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import type { RunnerResult } from "../../event/results";
import { classesIn, classesWithoutCourse, isSameName, runnersOn } from "../../event/resultsByCourse";
import { commaList } from "../../formats/import/notes";
import { classInWords, coursesRunInWords, withoutCourseInWords } from "../../report/classWords";
import { chosenOf, type Chosen } from "../chooseCourse";
import { printMessage } from "../terminal/print";

function withClass(whole: TimeOEvent, name: string, course: string): TimeOEvent {
  const all = classesIn(whole).map(({ entry }) => entry);
  const exact = all.filter((entry) => classInWords(entry) === name || entry.class === name);
  const named =
    exact.length > 0 ? exact : all.filter((entry) => isSameName(entry.class ?? classInWords(entry), name));
  if (named.length > 0) return matchClasses(whole, named, course);
  throw new InputError(`The results have no class "${name}". They have ${commaList(all.map(classInWords))}.`);
}

/** With the classes of `--class` on the chosen course. */
export function withClasses(chosen: Chosen, names: readonly string[] = []): Chosen {
  const { whole, course } = chosen;
  if (names.length === 0) return chosen;
  if (course === undefined)
    throw new InputError("--class says which course a class ran, but the event has no courses.");
  return chosenOf(
    names.reduce((soFar, name) => withClass(soFar, name, course), whole),
    course,
  );
}

/** The runners to review. Stderr hears of all the others. */
export function runnersOnCourse(path: string, { whole, course }: Chosen): readonly RunnerResult[] {
  const runners = runnersOn(whole, course);
  if (course === undefined) return runners;
  const [matched, unmatched] = [coursesRunInWords(classesIn(whole)), classesWithoutCourse(whole)];
  const advice = `If a class ran ${course}, name it with --class.`;
  const lost = unmatched.length > 0 && withoutCourseInWords(unmatched);
  if (runners.length === 0) {
    const facts = [matched && `They have ${matched}`, lost, advice].filter(Boolean).join(" ");
    throw new InputError(`${path}: The results have no runner on ${course}. ${facts}`);
  }
  printMessage(`note: The results have ${matched} This review is of ${course}.`);
  if (lost) printMessage(`warning: ${lost} ${advice}`);
  return runners;
}
