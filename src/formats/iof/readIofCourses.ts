import type { Element } from "@xmldom/xmldom";
import type { FoundCourse } from "../import/contents";
import { courseFrom, type Stop } from "../import/courseFrom";
import { optionalPoints } from "../import/fieldValues";
import { atLine, children, descendants, keyword, nameOf, textOf } from "../xml/readElements";

/** The words for what a place is: the types of version 3.0, and the elements of 2.0.3. */
export function kindOfType(type: string | undefined): Stop["kind"] | "crossing" {
  if (/^(crossingpoint|endofmarkedroute)/.test(type ?? "")) return "crossing";
  return (["start", "finish", "control"] as const).find((kind) => type?.startsWith(kind));
}

export interface IofStop extends Omit<Stop, "kind"> {
  readonly kind: ReturnType<typeof kindOfType>;
  readonly isInAnyOrder?: boolean;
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
    const codes = isEnd ? [element] : children(element, "control", "controlcode");
    return codes
      .flatMap((it) => trueCodes?.get(it.textContent) ?? textOf(it) ?? [])
      .map((code) => ({ code, kind, points, isInAnyOrder }));
  });
}

/** The courses, and before the forks of a family the family as one course. `kinds` says what each code is. */
export function readIofCourses(
  courses: readonly Element[],
  kinds: ReadonlyMap<string, Stop["kind"] | "crossing">,
  trueCodes: TrueCodes,
): FoundCourse[] {
  const byName = new Map<string, { stops: IofStop[]; isFork: boolean }>();
  courses.forEach((course, index) => {
    const name = textOf(course, "name") ?? textOf(course, "coursename") ?? `Course ${index + 1}`;
    const family = textOf(course, "coursefamily") ?? name;
    const stops = readIofStops(course, trueCodes);
    for (const key of new Set([family, name])) {
      const entry = byName.get(key) ?? { stops: [], isFork: key !== family };
      for (const stop of stops) entry.stops.push(stop);
      byName.set(key, entry);
    }
  });
  return [...byName].map(([name, { stops, isFork }]) => {
    const sorted = stops.flatMap((stop): (IofStop & Stop)[] => {
      const isEnd = stop.kind === "start" || stop.kind === "finish";
      const kind = isEnd ? stop.kind : (kinds.get(stop.code) ?? stop.kind ?? "control");
      return kind === "crossing" ? [] : [{ ...stop, kind }];
    });
    const controls = sorted.filter((stop) => stop.kind === "control");
    const isFree = controls.length > 0 && controls.every((stop) => stop.isInAnyOrder);
    const isScore = isFree || controls.some((stop) => stop.points);
    // Some programs write a score of 0 on every control of a line course.
    const scored = isScore ? sorted : sorted.map((stop) => ({ ...stop, points: undefined }));
    return courseFrom(name, isScore && !isFork, scored);
  });
}
