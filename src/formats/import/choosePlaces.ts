import { InputError } from "../../event/InputError";
import { findControl, isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";
import { chooseCourses, scoreCoursesOf, type CourseChoice } from "./chooseCourses";
import type { Contents, FoundCourse, FoundPlace, ImportChoices, Note } from "./contents";
import type { Draft } from "./draft";
import { findNamed } from "./findNamed";
import { assumed, commaList, doubtful, found, noteOn } from "./notes";
import { hasNumber } from "./placeWords";

/** What is taken from one file. */
export interface Selection extends CourseChoice {
  readonly start?: FoundPlace;
  readonly finish?: FoundPlace;
  /** The finish lies on top of the start, or was chosen to be the start. */
  readonly endsAtStart: boolean;
  readonly notes: readonly Note[];
}

/** Positions on paper are rounded to 0.1 mm, which is 1.5 m at 1:15,000. */
const sameSpotMetres = 2;

const codeOf = (place: FoundPlace): string => place.code;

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
  if (odd.length !== 1 || odd[0].points || odd[0].compulsory || controls.length < 3) return undefined;
  notes.push(assumed(`${odd[0].code} is the start, as the one place with no number and no points.`));
  return odd[0];
}

function isOnTop({ position: one }: FoundPlace, { position: other }: FoundPlace): boolean {
  if (!one || !other) return false;
  if (isLatLng(one) !== isLatLng(other)) throw new InputError("The file mixes degrees and metres.");
  return distance(one, other) <= sameSpotMetres;
}

/** All courses of an event share its start and its finish. */
function otherEndNotes(
  course: FoundCourse,
  taken: Pick<Selection, "start" | "finish">,
  contents: Contents,
): Note[] {
  const places = [...contents.starts, ...contents.finishes, ...contents.controls];
  return (["start", "finish"] as const).flatMap((end) => {
    const [own, shared] = [places.find(({ code }) => code === course[end]), taken[end] ?? taken.start];
    if (!own || !shared || own.code === shared.code || isOnTop(own, shared)) return [];
    return doubtful(
      `${course.name} has the ${end} ${own.code} in the file, but here it has ${shared.code}, since the courses of an event share one ${end}. For its true routes, import it by itself.`,
    );
  });
}

/** Applies the choice of course, start and finish. A choice that names nothing in this file is passed over. */
export function choosePlaces(contents: Contents, choices: ImportChoices, draft: Draft): Selection {
  const notes: Note[] = [];
  const { starts, finishes } = contents;
  const { course, courses, controls, groups } = chooseCourses(contents, choices, notes);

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
  notes.push(...(courses ?? []).flatMap((each) => otherEndNotes(each, { start, finish }, contents)));
  const ends = [start, finish].flatMap((end) =>
    end && !starts.includes(end) && !finishes.includes(end) ? end.code : [],
  );
  const others = controls.filter(({ code }) => !ends.includes(code));
  const services = others.filter(
    ({ code, points, compulsory, isService }) =>
      isService && !points && !compulsory && !findControl(draft.event, code),
  );
  notes.push(...noteOn(services.map(codeOf), "left-out", "Places that do not score"));
  return {
    course,
    courses,
    groups,
    start,
    finish,
    endsAtStart: Boolean(isSame),
    controls: others.filter((control) => !services.includes(control)),
    notes,
  };
}
