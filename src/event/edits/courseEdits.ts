// Edits of a whole event's list of courses, and of which controls a course has.
import { asCourse, leftOutOf } from "../courses";
import type { Course, TimeOEvent } from "../event";
import { InputError } from "../InputError";
import { limits } from "../limits";
import { classesWithoutCourse } from "../resultsByCourse";
import { withOwnControls } from "./overlays";
import { renameCourseRun, withoutCourseRun } from "./resultEdits";

const isNamed = (name: string, course: Course): boolean => course.name.toLowerCase() === name.toLowerCase();

function changeCourse(whole: TimeOEvent, name: string, change: (course: Course) => Course): TimeOEvent {
  return {
    ...whole,
    courses: whole.courses?.map((course) => (course.name === name ? change(course) : course)),
  };
}

/** An event without courses is "Course 1" once it has another. */
export function nextCourseName({ courses = [{ name: "" }] }: TimeOEvent): string {
  let number = courses.length + 1;
  while (courses.some((course) => isNamed(`Course ${number}`, course))) number++;
  return `Course ${number}`;
}

/** Adds a last course, as a copy of the one that is named or else of the first. */
export function addCourse(whole: TimeOEvent, copied?: string): TimeOEvent {
  const { courses = [{ name: "Course 1" }] } = whole;
  if (courses.length >= limits.courses)
    throw new InputError(`An event can have at most ${limits.courses} courses.`);
  const original = courses.find(({ name }) => name === copied) ?? courses[0];
  return { ...whole, courses: [...courses, { ...original, name: nextCourseName(whole) }] };
}

export function renameCourse(whole: TimeOEvent, name: string, text: string): TimeOEvent {
  const newName = text.trim();
  if (newName === name) return whole;
  if (newName === "") throw new InputError("A course needs a name.");
  const namesake = whole.courses?.find((course) => course.name !== name && isNamed(newName, course));
  if (namesake) throw new InputError(`Another course is called ${namesake.name}.`);
  return changeCourse(renameCourseRun(whole, name, newName), name, (course) => ({
    ...course,
    name: newName,
  }));
}

/** `to` counts from 0. */
export function moveCourse(whole: TimeOEvent, name: string, to: number): TimeOEvent {
  const { courses = [] } = whole;
  const from = courses.findIndex((course) => course.name === name);
  if (from < 0 || from === to || to < 0 || to >= courses.length) return whole;
  return { ...whole, courses: courses.toSpliced(from, 1).toSpliced(to, 0, courses[from]) };
}

/** The last course that is left becomes an ordinary event, without the controls that it left out. */
export function removeCourse(whole: TimeOEvent, name: string): TimeOEvent {
  const others = whole.courses?.filter((course) => course.name !== name) ?? [];
  const left = { ...withoutCourseRun(whole, name), courses: others };
  // An event without courses would score everybody in its results, whichever course they ran.
  const isStillNeeded = others.length > 1 || classesWithoutCourse(left).length > 0;
  return isStillNeeded ? left : asCourse(whole, others.at(0));
}

/** They stay in the event, with their legs. */
export function leaveOut(whole: TimeOEvent, name: string, codes: readonly string[]): TimeOEvent {
  return changeCourse(whole, name, (course) =>
    withOwnControls(
      course,
      codes.map((code) => [code, null] as const),
    ),
  );
}

/** Each comes back with the points and windows that it has on the first course which has it. */
export function putBack(whole: TimeOEvent, name: string, codes: readonly string[]): TimeOEvent {
  const elsewhere = (code: string): Course | undefined =>
    whole.courses?.find((course) => course.controls?.get(code) !== null);
  return changeCourse(whole, name, (course) => {
    const leftOut = leftOutOf(course);
    const back = codes.filter((code) => leftOut.has(code));
    return withOwnControls(
      course,
      back.map((code) => [code, elsewhere(code)?.controls?.get(code)] as const),
    );
  });
}
