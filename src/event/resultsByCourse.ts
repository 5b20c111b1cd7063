// Which course each runner ran. Results know classes, and an event knows courses.
import type { Course, TimeOEvent } from "./event";
import { groupedBy } from "./groupedBy";
import type { ClassMatch, Entry, EventResults, RunnerResult } from "./results";

/** The runners who have the same class and the same course in their file. */
export interface ResultsClass {
  readonly entry: Entry;
  readonly runners: number;
  /** Undefined where none is found. */
  readonly course?: Course;
}

type Runners = readonly RunnerResult[];

const nobody: Runners = [];

const keyOf = (entry: Entry): string => JSON.stringify([entry.class, entry.course]);

/** "M 21-Long" and "m21 long" are one name. "45+" and "45−" are not, and nor are "1.5 h" and "15 h". */
function plainName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?<=\d)[.,:](?=\d)/g, "·")
    .replace(/[^\p{L}\p{M}\p{N}\p{S}·]/gu, "");
}

export function isSameName(one: string, other: string): boolean {
  const plain = plainName(one);
  return plain !== "" && plain === plainName(other);
}

/** Undefined where the name fits none, or more than one. */
export function courseCalled(courses: readonly Course[], name: string | undefined): Course | undefined {
  if (name === undefined) return undefined;
  const alike = courses.filter((course) => isSameName(course.name, name));
  return courses.find((course) => course.name === name) ?? (alike.length === 1 ? alike[0] : undefined);
}

/** By the user's match, else by the course that the file names, else by the name of the class. */
function courseOf(
  entry: Entry,
  { courses = [], results }: TimeOEvent,
  match?: ClassMatch,
): Course | undefined {
  if (match && match.ran === undefined) return undefined;
  return (
    courses.find(({ name }) => name === match?.ran) ??
    courseCalled(courses, entry.course) ??
    courseCalled(courses, entry.class) ??
    // Made-up runners were made for the event as it was before it had more courses.
    (courses.length === 1 || results?.madeUp ? courses[0] : undefined)
  );
}

/** The page asks at every edit, and tells one list of runners from another by identity. */
const remembered = new WeakMap<Runners, { classes: Runners[]; lists: Map<string, Runners> }>();

function memoryOf(runners: Runners): { classes: Runners[]; lists: Map<string, Runners> } {
  const memory = remembered.get(runners) ?? {
    classes: [...groupedBy(runners, keyOf).values()],
    lists: new Map<string, Runners>(),
  };
  remembered.set(runners, memory);
  return memory;
}

/** In the order of the results. */
export function classesIn(
  whole: TimeOEvent,
  runners: Runners = whole.results?.runners ?? nobody,
): ResultsClass[] {
  const matches = new Map(whole.results?.matches?.map((match) => [keyOf(match), match]));
  return memoryOf(runners).classes.map((members) => {
    const entry = { class: members[0].class, course: members[0].course };
    return { entry, runners: members.length, course: courseOf(entry, whole, matches.get(keyOf(entry))) };
  });
}

/** The classes that an event with courses reviews nowhere. */
export function classesWithoutCourse(whole: TimeOEvent): ResultsClass[] {
  return whole.courses?.length ? classesIn(whole).filter(({ course }) => !course) : [];
}

/** Those who ran the course of this name, or without one those who have none. In an event without courses, all. */
export function runnersOn(
  whole: TimeOEvent,
  courseName: string | undefined,
  runners: Runners = whole.results?.runners ?? nobody,
): Runners {
  if (!whole.courses?.length) return runners;
  const keys = classesIn(whole, runners).flatMap(({ entry, course }) =>
    course?.name === courseName ? keyOf(entry) : [],
  );
  const [{ lists }, taken, name] = [memoryOf(runners), new Set(keys), keys.join()];
  const list = lists.get(name) ?? runners.filter((runner) => taken.has(keyOf(runner)));
  lists.set(name, list);
  return list;
}

export const isClassless = (entry: Entry): boolean => (entry.class ?? entry.course) === undefined;

/** A GPS track has no class, so whoever has neither class nor course ran the course that it is brought to. */
export function withCourseForClassless(runners: Runners, course: string | undefined): Runners {
  if (course === undefined) return runners;
  return runners.map((runner) => (isClassless(runner) ? { ...runner, course } : runner));
}

/** In place of any earlier match of the same classes. */
export function withMatches(results: EventResults, matches: readonly ClassMatch[]): EventResults {
  const given = new Set(matches.map(keyOf));
  const kept = results.matches?.filter((match) => !given.has(keyOf(match))) ?? [];
  return { ...results, matches: [...kept, ...matches] };
}
