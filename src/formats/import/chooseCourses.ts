// What is taken of a file's courses: one of them, all of them, or just the controls.
import { isAlike } from "../../event/edits/overlays";
import type { Group } from "../../event/event";
import { codesOf } from "../../event/places";
import { counted } from "../../report/words";
import type { Contents, FoundCourse, FoundPlace, ImportChoices, Note } from "./contents";
import { findNamed } from "./findNamed";
import { clashes } from "./mergeScoring";
import { assumed, commaList, found, noteOn } from "./notes";

export interface CourseChoice {
  readonly course?: FoundCourse;
  /** Given where each is to be a course of the event. */
  readonly courses?: readonly FoundCourse[];
  readonly controls: readonly FoundPlace[];
  readonly groups: readonly Group[];
}

const namesOf = (courses: readonly FoundCourse[]): string[] => courses.map(({ name }) => name);

/** The score courses that have points or, where none has, all score courses. */
export function scoreCoursesOf(courses: readonly FoundCourse[]): FoundCourse[] {
  const scoreCourses = courses.filter((course) => course.isScore);
  const withPoints = scoreCourses.filter((course) => course.controls.some(({ points }) => points));
  return withPoints.length > 0 ? withPoints : scoreCourses;
}

/** The score courses or, since some programs mark none, all but the forks. Each gets a name of its own. */
export function coursesToKeep({ courses = [] }: Contents): FoundCourse[] {
  const whole = courses.filter(({ isFork, controls }) => !isFork && controls.length > 0);
  const names = new Set<string>();
  return (whole.some(({ isScore }) => isScore) ? whole.filter(({ isScore }) => isScore) : whole).map(
    (course) => {
      let { name } = course;
      for (let number = names.size + 1; names.has(name); number++) name = `${course.name} (${number})`;
      names.add(name);
      return { ...course, name };
    },
  );
}

function takeCourse(course: FoundCourse, contents: Contents, notes: Note[]): CourseChoice {
  const { controls, starts, finishes, groups = [] } = contents;
  const own = new Map(course.controls.map((control) => [control.code, control]));
  const known = new Set(codesOf([...controls, ...starts, ...finishes]));
  const missing = [...own.keys()].filter((code) => !known.has(code));
  const others = codesOf(controls).filter((code) => !own.has(code));
  notes.push(
    found(`Took the ${course.isScore ? "score " : ""}course ${course.name}.`),
    ...noteOn(others, "left-out", "Not on that course"),
    ...noteOn(missing, "left-out", "On that course, but not among the file's controls"),
    ...(course.notes ?? []),
  );
  const taken = controls.flatMap((control) => {
    const scoring = own.get(control.code);
    return scoring ? { ...control, ...scoring, points: scoring.points ?? control.points } : [];
  });
  return { course, controls: taken, groups: course.groups ?? groups };
}

/** Each control is as on the first course that gives it points. */
function withFirstPoints(
  controls: readonly FoundPlace[],
  courses: readonly FoundCourse[],
): { controls: FoundPlace[]; disputed: string[] } {
  const firsts = new Map<string, FoundCourse["controls"][number]>();
  const disputed = new Set<string>();
  for (const control of courses.flatMap((course) => course.controls)) {
    if (control.points === undefined) continue;
    if (!firsts.has(control.code)) firsts.set(control.code, control);
    else if (!isAlike(firsts.get(control.code), control)) disputed.add(control.code);
  }
  return {
    controls: controls.map((control) => ({ ...control, ...firsts.get(control.code) })),
    disputed: [...disputed],
  };
}

function takeAllControls(
  { controls: all, courses = [], groups: shared }: Contents,
  notes: Note[],
): CourseChoice {
  const { controls, disputed } = withFirstPoints(all, courses);
  if (courses.length > 1 || courses.some((course) => course.controls.length < all.length)) {
    const has = `${counted(courses.length, "course")}: ${commaList(namesOf(courses))}`;
    notes.push(assumed(`Took all controls. The file has ${has}.`));
  }
  notes.push(...noteOn(disputed, "assumed", "Courses differ in points, and the first was followed for"));
  if (shared) return { controls, groups: shared };
  const [groups, others] = [new Map<string, Group>(), new Set<string>()];
  for (const group of courses.flatMap((course) => course.groups ?? [])) {
    if (groups.has(group.name) || others.has(group.name)) continue;
    if ([...groups.values()].some((it) => clashes(it, group))) others.add(group.name);
    else groups.set(group.name, group);
  }
  notes.push(...noteOn([...others], "left-out", "Groups that do not fit those of an earlier course"));
  return { controls, groups: [...groups.values()] };
}

function takeAllCourses(courses: readonly FoundCourse[], contents: Contents, notes: Note[]): CourseChoice {
  const used = new Set(courses.flatMap((course) => codesOf(course.controls)));
  const known = new Set(codesOf([...contents.controls, ...contents.starts, ...contents.finishes]));
  const isScore = courses.every((course) => course.isScore);
  const others = (contents.courses ?? []).filter(
    (course) => course.controls.length === 0 || (isScore && !course.isScore),
  );
  const names = commaList(namesOf(courses));
  notes.push(
    isScore
      ? found(`Took ${counted(courses.length, "score course")}: ${names}.`)
      : assumed(`The file marks no score course, so each course is taken as one, in any order: ${names}.`),
    ...noteOn(namesOf(others), "left-out", "Courses that are empty, or no score courses"),
    ...noteOn(
      codesOf(contents.controls).filter((code) => !used.has(code)),
      "left-out",
      "On none of those courses",
    ),
    ...noteOn(
      [...used].filter((code) => !known.has(code)),
      "left-out",
      "On a course, but not among the file's controls",
    ),
    ...courses.flatMap((course) => course.notes ?? []),
  );
  const onCourses = contents.controls.filter(({ code }) => used.has(code));
  const [{ groups: first = [] }] = courses;
  const groups = contents.groups ?? (courses.every((course) => isAlike(course.groups, first)) ? first : []);
  return { courses, controls: withFirstPoints(onCourses, courses).controls, groups };
}

export function chooseCourses(contents: Contents, choices: ImportChoices, notes: Note[]): CourseChoice {
  const kept = choices.allCourses ? coursesToKeep(contents) : [];
  if (kept.length > 0) return takeAllCourses(kept, contents, notes);
  const { courses = [] } = contents;
  const likely = scoreCoursesOf(courses);
  const usual = likely.length === 1 ? likely[0] : undefined;
  const course =
    choices.course === undefined ? usual : findNamed(courses, ({ name }) => name, choices.course);
  return course ? takeCourse(course, contents, notes) : takeAllControls(contents, notes);
}
