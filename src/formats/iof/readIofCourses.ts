import type { Element } from "@xmldom/xmldom";
import type { ControlScoring, Group } from "../../event/event";
import { codesOf } from "../../event/places";
import type { Contents, FoundCourse, FoundPlace, Note } from "../import/contents";
import { courseFrom, type Stop } from "../import/courseFrom";
import { optionalPoints } from "../import/fieldValues";
import { noteOn } from "../import/notes";
import { atLine, children, descendants, keyword, nameOf, textOf } from "../xml/readElements";
import { extensionRules, extensionScoring } from "../xml/readExtensions";

/** The words for what a place is: the types of version 3.0, and the elements of 2.0.3. */
export function kindOfType(type: string | undefined): Stop["kind"] | "crossing" {
  if (/^(crossingpoint|endofmarkedroute)/.test(type ?? "")) return "crossing";
  return (["start", "finish", "control"] as const).find((kind) => type?.startsWith(kind));
}

export interface IofStop extends Omit<Stop, "kind"> {
  readonly kind: ReturnType<typeof kindOfType>;
  readonly isInAnyOrder?: boolean;
  /** Given where the stop has several codes, of which the runner is to punch one. */
  readonly eitherOf?: readonly string[];
  readonly isTaped?: boolean;
  readonly scoring?: ControlScoring;
}

/** A course names a control by its Id, which in a Time-O export may only stand for the true code. */
type TrueCodes = ReadonlyMap<string | null | undefined, string | undefined>;

export function readIofStops(course: Element, trueCodes?: TrueCodes): IofStop[] {
  return descendants(course, "coursecontrol", "startpointcode", "finishpointcode").flatMap((element) => {
    const isEnd = nameOf(element) !== "coursecontrol";
    const kind = kindOfType(isEnd ? nameOf(element) : keyword(element, "type"));
    const score = textOf(element, "score") ?? textOf(element, "scoreopoints");
    const points = atLine(element, () => optionalPoints(score));
    const isInAnyOrder = ["true", "1"].includes(keyword(element, "randomorder") ?? "");
    const isTaped = /taped|mandatory/.test(keyword(element, "specialinstruction") ?? "");
    const named = isEnd ? [element] : children(element, "control", "controlcode");
    const codes = [...new Set(named.flatMap((it) => trueCodes?.get(it.textContent) ?? textOf(it) ?? []))];
    const eitherOf = codes.length > 1 ? codes : undefined;
    const scoring = new Map(
      atLine(element, () => extensionScoring(element)).map((mark) => [mark.code, mark]),
    );
    return codes.map((code) => ({
      code,
      kind,
      points,
      isInAnyOrder,
      eitherOf,
      isTaped,
      scoring: scoring.get(code),
    }));
  });
}

/** "Punch one of these" is a group of which only the best counts. A control can be in one such group. */
function eitherGroups(controls: readonly IofStop[], notes: Note[]): Group[] {
  const [groups, others, taken] = [new Map<string, Group>(), new Set<string>(), new Set<string>()];
  for (const codes of new Set(controls.map(({ eitherOf }) => eitherOf))) {
    const name =
      codes?.toSorted((one, other) => one.localeCompare(other, "en", { numeric: true })).join(" or ") ?? "";
    if (!codes || groups.has(name)) continue;
    if (codes.some((code) => taken.has(code))) others.add(name);
    else groups.set(name, { name, controls: codes, countBest: 1 });
    for (const code of groups.get(name)?.controls ?? []) taken.add(code);
  }
  notes.push(
    ...noteOn([...others], "left-out", "Choices that share a control with an earlier one, and so all count"),
  );
  return [...groups.values()];
}

/** What a score course demands that Time-O has no rule for. */
function unkeptNotes(name: string, stops: readonly IofStop[]): Note[] {
  const codesWhere = (test: (stop: IofStop) => unknown): string[] => [
    ...new Set(codesOf(stops.filter(test))),
  ];
  const isPartlyFree = stops.some((stop) => stop.kind === "control" && stop.isInAnyOrder);
  const inOrder = codesWhere((stop) => isPartlyFree && stop.kind === "control" && !stop.isInAnyOrder);
  return [
    ...noteOn(
      inOrder,
      "doubtful",
      `On ${name} these have a fixed turn, but here they are optional and in any order`,
    ),
    ...noteOn(
      codesWhere((stop) => stop.isTaped),
      "left-out",
      `The taped routes and mandatory passages of ${name}, at`,
    ),
  ];
}

interface Places {
  /** What each code is. */
  readonly kinds: ReadonlyMap<string, Stop["kind"] | "crossing">;
  readonly trueCodes: TrueCodes;
  readonly controls: readonly FoundPlace[];
}

type Listed = Pick<Contents, "rules" | "groups"> & { stops: IofStop[]; isFork: boolean };

function courseOf(name: string, { stops, isFork, rules, groups }: Listed, places: Places): FoundCourse {
  const sorted = stops.flatMap((stop): (IofStop & Stop)[] => {
    const isEnd = stop.kind === "start" || stop.kind === "finish";
    const kind = isEnd ? stop.kind : (places.kinds.get(stop.code) ?? stop.kind ?? "control");
    return kind === "crossing" ? [] : [{ ...stop, kind }];
  });
  const controls = sorted.filter((stop) => stop.kind === "control");
  const isFree = controls.length > 0 && controls.every((stop) => stop.isInAnyOrder);
  const isScore = isFree || controls.some((stop) => stop.points);
  // Some programs write a score of 0 on every control of a line course.
  const scored = isScore ? sorted : sorted.map((stop) => ({ ...stop, points: undefined }));
  const course = { ...courseFrom(name, isScore && !isFork, scored), isFork, rules };
  const notes = isScore ? unkeptNotes(name, sorted) : [];
  if (!rules) return { ...course, groups: eitherGroups(controls, notes), notes };

  // An export of Time-O says all about a control, on the course or else at the control itself.
  const scoring = new Map<string, ControlScoring>(places.controls.map((control) => [control.code, control]));
  for (const stop of controls) if (stop.scoring) scoring.set(stop.code, stop.scoring);
  const complete = course.controls.map(({ code, points }) => {
    const { opens, closes, windows, compulsory } = scoring.get(code) ?? {};
    return { code, points, opens, closes, windows, compulsory };
  });
  return { ...course, controls: complete, groups: groups ?? eitherGroups(controls, notes), notes };
}

/** The courses, and before the forks of a family the family as one course. */
export function readIofCourses(courses: readonly Element[], places: Places): FoundCourse[] {
  const byName = new Map<string, Listed>();
  courses.forEach((course, index) => {
    const name = textOf(course, "name") ?? textOf(course, "coursename") ?? `Course ${index + 1}`;
    const family = textOf(course, "coursefamily") ?? name;
    const stops = readIofStops(course, places.trueCodes);
    for (const key of new Set([family, name])) {
      const entry = byName.get(key) ?? { ...extensionRules(course), stops: [], isFork: key !== family };
      for (const stop of stops) entry.stops.push(stop);
      byName.set(key, entry);
    }
  });
  return [...byName].map(([name, listed]) => courseOf(name, listed, places));
}
