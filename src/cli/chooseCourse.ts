import { Option } from "commander";
import { checkEvent } from "../event/checkEvent";
import { courseEvent, courseNamed } from "../event/courses";
import { editCourse } from "../event/edits/editCourse";
import type { TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { courseCalled, runnersOn } from "../event/resultsByCourse";
import { applyDefaults } from "../formats/import/applyDefaults";
import type { InputFile } from "../formats/import/contents";
import { draftOf } from "../formats/import/draft";
import { faultAt } from "../formats/import/faultAt";
import { recognise } from "../formats/import/recognise";
import type { ImportOptions } from "./importOptions";
import { printMessage } from "./terminal/print";

/** An event, and the one of its courses that a command works on. */
export interface Chosen {
  readonly whole: TimeOEvent;
  /** Undefined for an event without courses. */
  readonly course: string | undefined;
  /** That course as an ordinary event. */
  readonly event: TimeOEvent;
}

/** The options that mean a course of the event, where it has courses, and not one of a course file. */
export interface CourseOptions extends Pick<ImportOptions, "limit" | "penalty"> {
  readonly course?: string;
}

export const allCoursesOption = (description: string): Option =>
  new Option("--all-courses", description).conflicts(["course", "allControls"]);

export const chosenOf = (whole: TimeOEvent, course: string | undefined): Chosen => ({
  whole,
  course: courseNamed(whole, course)?.name,
  event: courseEvent(whole, course),
});

/** "Club night", or "Club night: Short". */
export const titleOf = ({ event, course }: Chosen): string =>
  course === undefined ? event.name : `${event.name}: ${course}`;

async function coursesIn(file: InputFile): Promise<TimeOEvent["courses"]> {
  // A large event is slow to read, so only one that may have courses is read twice.
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const isPossible = (["utf8", "utf16le"] as const).some((encoding) =>
    bytes.includes(Buffer.from('"courses"', encoding)),
  );
  return isPossible ? (await recognise(file))?.event?.courses : undefined;
}

/** Those of the options that are not for reading the files, but for a course of the event among them. */
export async function courseOptionsOf(
  files: readonly InputFile[],
  { course, limit, penalty }: ImportOptions,
): Promise<CourseOptions> {
  if ((course ?? limit ?? penalty) === undefined) return {};
  for (const file of files) {
    const courses = await coursesIn(file);
    if (!courses?.length) continue;
    const named = courseCalled(courses, course ?? undefined);
    // Another of the files may have a course of that name.
    if (course === undefined || named || files.length > 1) return { course: named?.name, limit, penalty };
    const names = courses.map(({ name }) => `"${name}"`).join(", ");
    throw new InputError(`${file.name}: There is no course "${course}". The event has ${names}.`);
  }
  return {};
}

/** The event with the limit and the penalty that were given for one of its courses, or for all. */
export function withOwnRules(
  path: string,
  whole: TimeOEvent,
  { course, limit, penalty }: CourseOptions,
  isForAll: boolean,
): TimeOEvent {
  if ((limit ?? penalty) === undefined) return whole;
  const names = isForAll ? (whole.courses ?? []).map(({ name }) => name) : [courseNamed(whole, course)?.name];
  const change = (soFar: TimeOEvent, name: string | undefined): TimeOEvent =>
    editCourse(soFar, name, "course", (given) => {
      const { event, notes } = applyDefaults(draftOf(given), { limit, penalty });
      for (const { text } of notes) printMessage(`note: ${path}: ${name}: ${text}`);
      return event;
    }).whole;
  return faultAt(path, () => {
    const changed = names.reduce(change, whole);
    checkEvent(changed, whole);
    return changed;
  });
}

export function printCourseTaken(path: string, { whole: { courses = [] }, course }: Chosen): void {
  const others = courses.slice(1).map(({ name }) => `"${name}"`);
  if (others.length === 0) return;
  printMessage(`note: ${path}: Took the first course, "${course}". For ${others.join(", ")}, use --course.`);
}

/** One course as an event of its own, with its own runners. */
export function courseAlone({ whole, course, event }: Chosen): TimeOEvent {
  const { results } = whole;
  if (!results || course === undefined) return event;
  const runners = runnersOn(whole, course);
  return { ...event, results: runners.length > 0 ? { ...results, matches: undefined, runners } : undefined };
}
