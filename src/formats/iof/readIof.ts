import type { Element } from "@xmldom/xmldom";
import { InputError } from "../../event/InputError";
import type { Contents, FileChoices, Note } from "../import/contents";
import { optionalNumber } from "../import/fieldValues";
import { leftOut, noteOn } from "../import/notes";
import { isServiceName } from "../import/placeWords";
import { sortMarks, type Mark } from "../import/sortMarks";
import { atLine, attribute, child, children, keyword, nameOf, textOf } from "../xml/readElements";
import { extensionMark, extensionRules } from "../xml/readExtensions";
import { kindOfType, readIofCourses, readIofStops, type IofStop } from "./readIofCourses";
import { codeOf, readIofPositions } from "./readIofPositions";

const placeNames = ["control", "startpoint", "finishpoint", "crossingpoint"];

/** What the courses use each code as. OCAD and Mapper say it nowhere else. */
function kindsOnCourses(courses: readonly Element[]): Map<string, IofStop["kind"]> {
  const stops = courses.flatMap((course) => readIofStops(course));
  // Later entries win: a start that is the finish too is a start.
  const kinds = ["control", "crossing", "finish", "start"] as const;
  return new Map(
    kinds.flatMap((kind) => stops.filter((it) => it.kind === kind).map(({ code }) => [code, kind] as const)),
  );
}

function statedKind(place: Element): IofStop["kind"] {
  return kindOfType(nameOf(place) === "control" ? keyword(place, "type") : nameOf(place));
}

function readRace(
  race: Element,
  choices: FileChoices,
  notes: Note[],
): { marks: Mark[]; crossings: string[] } & Pick<Contents, "doubts" | "onPaper"> {
  const onCourses = kindsOnCourses(children(race, "course"));
  const places = children(race, ...placeNames);
  const hasPositions = places.every((place) => atLine(place, () => extensionMark(place)?.position));
  const read = hasPositions ? undefined : readIofPositions(race, places, choices);
  notes.push(...(read?.notes ?? []));
  // "Control" is the default type, so names decide only in a file that marks no start.
  const otherwise = places.some((place) => statedKind(place) === "start") ? "control" : undefined;
  const crossings: string[] = [];
  const marks = places.flatMap((place, index) =>
    atLine(place, (at): Mark[] => {
      const code = codeOf(place);
      const stated = statedKind(place);
      const kind = stated && stated !== "control" ? stated : (onCourses.get(code ?? "") ?? otherwise);
      if (kind === "crossing") return (crossings.push(code ?? "?"), []);
      const mark = extensionMark(place) ?? {
        height: optionalNumber(attribute(child(place, "position"), "alt"), "height") || undefined,
      };
      const position = mark.position ?? read?.positions[index];
      // The format has no type for a water drop.
      const byType = kind === "control" && isServiceName(code ?? "") ? undefined : kind;
      return [{ ...mark, at, code: mark.code ?? code, kind: mark.kind ?? byType, position }];
    }),
  );
  return { marks, crossings, doubts: read?.doubts, onPaper: read?.onPaper };
}

/** Course data in IOF XML 3.0 or 2.0.3, which differ in their names more than in their shape. */
export function readIof(root: Element, choices: FileChoices): Contents {
  const races = children(root, "racecoursedata").filter((race) => children(race, "control").length > 0);
  const [race = root] = races;
  const notes =
    races.length > 1 ? [leftOut(`The file has ${races.length} races. Only the first was read.`)] : [];
  const { marks, crossings, doubts, onPaper } = readRace(race, choices, notes);
  if (marks.length === 0) throw new InputError("This IOF file lists no controls.");
  const places = sortMarks(marks);
  const kinds = new Map<string, IofStop["kind"]>([
    ...crossings.map((code) => [code, "crossing"] as const),
    ...places.finishes.map(({ code }) => [code, "finish"] as const),
    ...places.starts.map(({ code }) => [code, "start"] as const),
  ]);
  const trueCodes = new Map(
    children(race, "control").map((it) => [child(it, "id")?.textContent, extensionMark(it)?.code]),
  );
  const courses = children(race, "course");
  return {
    format: races.length > 0 ? "IOF XML 3.0" : "IOF XML 2.0.3",
    name: textOf(root, "event", "name"),
    ...places,
    doubts,
    onPaper,
    courses: readIofCourses(courses, { kinds, trueCodes, controls: places.controls }),
    rules: courses.map((course) => extensionRules(course).rules).find((rules) => rules),
    notes: [...notes, ...noteOn(crossings, "left-out", "Crossing points are not controls"), ...places.notes],
  };
}
