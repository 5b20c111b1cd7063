import { asCourse } from "../../event/courses";
import type { Course, TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import { runnersOn } from "../../event/resultsByCourse";
import { splitsOf, type Split } from "./splitsOf";

/** A course's windows on all the places of the event, so that its legs are numbered as the event's are. */
function withWindowsOf(whole: TimeOEvent, course: Course | undefined): TimeOEvent {
  const controls = new Map([...(course?.controls ?? [])].filter(([, own]) => own !== null));
  return asCourse(whole, { name: "", controls });
}

/** The splits of all courses. What may hold a wait is judged by each runner's own course, or else by the event. */
export function splitsOnCourses(whole: TimeOEvent, results: readonly RunnerResult[]): Split[] {
  if (!whole.courses?.length) return splitsOf(whole, results);
  const numbers = new Map(results.map((result, runner) => [result, runner]));
  return [...whole.courses, undefined]
    .flatMap((course) => {
      const runners = runnersOn(whole, course?.name, results);
      return splitsOf(withWindowsOf(whole, course), runners).map((split) => ({
        ...split,
        runner: numbers.get(runners[split.runner]) ?? split.runner,
      }));
    })
    .sort((one, other) => one.runner - other.runner);
}
