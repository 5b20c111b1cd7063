import { InputError } from "../../event/InputError";
import { findControl, isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";
import { counted } from "../../report/words";
import type { Contents, FoundCourse, FoundPlace, ImportChoices, Note } from "./contents";
import type { Draft } from "./draft";
import { assumed, commaList, found, noteOn } from "./notes";
import { hasNumber } from "./placeWords";

/** What is taken from one file. */
export interface Selection {
  readonly course?: FoundCourse;
  readonly start?: FoundPlace;
  readonly finish?: FoundPlace;
  /** The finish lies on top of the start, or was chosen to be the start. */
  readonly endsAtStart: boolean;
  readonly controls: readonly FoundPlace[];
  readonly notes: readonly Note[];
}

/** Positions on paper are rounded to 0.1 mm, which is 1.5 m at 1:15,000. */
const sameSpotMetres = 2;

/** The exact name or, failing that, the same one in another letter case. */
export function findNamed<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
  name: string | null | undefined,
): Item | undefined {
  const loosely = (text: string): string => text.trim().normalize().toLowerCase();
  if (typeof name !== "string") return undefined;
  return (
    items.find((item) => nameOf(item) === name) ??
    items.find((item) => loosely(nameOf(item)) === loosely(name))
  );
}

const codeOf = (place: FoundPlace): string => place.code;

/** The score courses that have points or, where none has, all score courses. */
function scoreCoursesOf(courses: readonly FoundCourse[]): FoundCourse[] {
  const scoreCourses = courses.filter((course) => course.isScore);
  const withPoints = scoreCourses.filter((course) => course.controls.some(({ points }) => points));
  return withPoints.length > 0 ? withPoints : scoreCourses;
}

function chooseCourse({ courses = [] }: Contents, wanted: ImportChoices["course"]): FoundCourse | undefined {
  if (wanted !== undefined) return findNamed(courses, (course) => course.name, wanted);
  const likely = scoreCoursesOf(courses);
  return likely.length === 1 ? likely[0] : undefined;
}

/** Of several starts or finishes, the one that most score courses use, else most courses, else the first. */
function usualEnd(
  end: "start" | "finish",
  places: readonly FoundPlace[],
  { courses = [] }: Contents,
  notes: Note[],
): FoundPlace | undefined {
  if (places.length < 2) return places.at(0);
  const uses = (among: readonly FoundCourse[], { code }: FoundPlace): number =>
    among.filter((course) => course[end] === code).length;
  const scoreCourses = scoreCoursesOf(courses);
  const [usual] = places.toSorted(
    (one, other) =>
      uses(scoreCourses, other) - uses(scoreCourses, one) || uses(courses, other) - uses(courses, one),
  );
  const all = commaList(places.map(codeOf));
  notes.push(
    assumed(
      usual === places[0]
        ? `Took the first ${end}, ${usual.code}, of ${all}.`
        : `Of ${all}, took ${usual.code} as the ${end}, since the courses use it.`,
    ),
  );
  return usual;
}

/** Among numbered controls, the one place with no number and no points. */
function oddOneOut(controls: readonly FoundPlace[], notes: Note[]): FoundPlace | undefined {
  const odd = controls.filter(({ code, isService }) => !isService && !hasNumber(code));
  if (odd.length !== 1 || odd[0].points || controls.length < 3) return undefined;
  notes.push(assumed(`${odd[0].code} is the start, as the one place with no number and no points.`));
  return odd[0];
}

function controlsOn(
  course: FoundCourse,
  { controls, starts, finishes }: Contents,
  notes: Note[],
): FoundPlace[] {
  const points = new Map(course.controls.map((control) => [control.code, control.points]));
  const known = new Set([...controls, ...starts, ...finishes].map(codeOf));
  const missing = [...points.keys()].filter((code) => !known.has(code));
  const others = controls.map(codeOf).filter((code) => !points.has(code));
  notes.push(
    found(`Took the ${course.isScore ? "score " : ""}course ${course.name}.`),
    ...noteOn(others, "left-out", "Not on that course"),
    ...noteOn(missing, "left-out", "On that course, but not among the file's controls"),
  );
  return controls
    .filter((control) => points.has(control.code))
    .map((control) => ({ ...control, points: points.get(control.code) ?? control.points }));
}

function allControls({ controls, courses = [] }: Contents, notes: Note[]): FoundPlace[] {
  const points = new Map<string, number>();
  const disputed = new Set<string>();
  for (const { code, points: worth } of courses.flatMap((course) => course.controls)) {
    if (worth === undefined) continue;
    if (!points.has(code)) points.set(code, worth);
    else if (points.get(code) !== worth) disputed.add(code);
  }
  const names = courses.map((course) => course.name);
  if (names.length > 1 || courses.some((course) => course.controls.length < controls.length)) {
    notes.push(
      assumed(`Took all controls. The file has ${counted(names.length, "course")}: ${commaList(names)}.`),
    );
  }
  notes.push(...noteOn([...disputed], "assumed", "Courses differ in points, and the first was followed for"));
  return controls.map((control) => ({ ...control, points: points.get(control.code) ?? control.points }));
}

function isOnTop({ position: one }: FoundPlace, { position: other }: FoundPlace): boolean {
  if (!one || !other) return false;
  if (isLatLng(one) !== isLatLng(other)) throw new InputError("The file mixes degrees and metres.");
  return distance(one, other) <= sameSpotMetres;
}

/** Applies the choice of course, start and finish. A choice that names nothing in this file is passed over. */
export function choosePlaces(contents: Contents, choices: ImportChoices, draft: Draft): Selection {
  const notes: Note[] = [];
  const { starts, finishes } = contents;
  const course = chooseCourse(contents, choices.course);
  const controls = course ? controlsOn(course, contents, notes) : allControls(contents, notes);

  const chooseEnd = (end: "start" | "finish", usual: readonly FoundPlace[]): FoundPlace | undefined => {
    const anyPlace = [...usual, ...starts, ...finishes, ...contents.controls];
    const named = findNamed(anyPlace, codeOf, choices[end]) ?? findNamed(anyPlace, codeOf, course?.[end]);
    return named ?? usualEnd(end, usual, contents, notes);
  };
  const mayGuess = !draft.hasStart && choices.start === undefined;
  const start = chooseEnd("start", starts) ?? (mayGuess ? oddOneOut(controls, notes) : undefined);
  const finish = chooseEnd("finish", finishes);

  const isSame =
    start && finish && (start.code === finish.code || (!finish.separate && isOnTop(start, finish)));
  if (isSame && start.code !== finish.code) {
    notes.push(found(`The finish ${finish.code} lies on top of the start, so the route ends at the start.`));
  }
  if (isSame && start.position && finish.position && !isOnTop(start, finish)) {
    throw new InputError(`The start and the finish lie apart, but both have the code ${start.code}.`);
  }
  const ends = [start, finish].flatMap((end) =>
    end && !starts.includes(end) && !finishes.includes(end) ? end.code : [],
  );
  const others = controls.filter(({ code }) => !ends.includes(code));
  const services = others.filter(
    ({ code, points, isService }) => isService && !points && !findControl(draft.event, code),
  );
  notes.push(...noteOn(services.map(codeOf), "left-out", "Places that do not score"));
  return {
    course,
    start,
    finish,
    endsAtStart: Boolean(isSame),
    controls: others.filter((control) => !services.includes(control)),
    notes,
  };
}
