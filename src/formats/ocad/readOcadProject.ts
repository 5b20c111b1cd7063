import { InputError } from "../../event/InputError";
import { counted } from "../../report/words";
import type { Contents, FileChoices, FoundCourse, Note } from "../import/contents";
import { courseFrom, type Stop } from "../import/courseFrom";
import { paperToGround } from "../import/degreesOrMetres";
import { scaleFrom } from "../import/fieldValues";
import { settleScale } from "../import/mapScale";
import { leftOut, noteOn } from "../import/notes";
import { sortMarks, type Mark } from "../import/sortMarks";
import { OcadFile } from "./OcadFile";
import { countOf, pointAt } from "./ocadPaths";
import { fieldOf, parseOcadString, type OcadString } from "./ocadString";

const kindsBySymbol = new Map<number, Mark["kind"]>([
  [701_000, "start"],
  [702_000, "control"],
  [706_000, "finish"],
]);
const kindsByKey = new Map<string, Mark["kind"]>([
  ["s", "start"],
  ["c", "control"],
  ["f", "finish"],
]);
/** The keys of columns C to H of a control's description. */
const descriptionKeys = ["c", "d", "e", "f", "g", "h", "s"];

/** As for a course file in XML. */
const mostPlaces = 10_000;
const exportAdvice = "Export its courses as IOF XML, and open that.";

interface CourseObject {
  readonly kind: Mark["kind"];
  readonly fields: OcadString;
  /** Millimetres on paper, y up. */
  readonly x: number;
  readonly y: number;
}

function courseObjectsOf(file: OcadFile): CourseObject[] {
  const objects: CourseObject[] = [];
  for (const entry of file.objects) {
    const kind = kindsBySymbol.get(entry.symbol);
    if (!kind || entry.isHidden) continue;
    if (objects.length === mostPlaces)
      throw new InputError(`The file has more than ${mostPlaces.toLocaleString("en")} places.`);
    const what = `the ${kind} at byte ${entry.position}`;
    const { points, fields } = file.readObject(entry, what);
    if (countOf(points) === 0) throw new InputError(`The OCAD file is damaged: ${what} has no position.`);
    // Later points only say where the circle is cut.
    const { x, y } = pointAt(points, 0);
    objects.push({ kind, fields: parseOcadString(fields.wideText(), entry.number), x, y: 0 - y });
  }
  return objects;
}

function coursesOf(file: OcadFile, marks: readonly Mark[]): { courses: FoundCourse[]; notes: Note[] } {
  const placed = new Set(marks.map(({ code }) => code));
  const missing = new Set<string>();
  const courses = file.strings("course").map(({ name, fields }, index) => {
    const stops = fields.flatMap(([key, code]): Stop[] => {
      const kind = kindsByKey.get(key);
      if (kind && !placed.has(code)) missing.add(code);
      return kind && placed.has(code) ? [{ code, kind }] : [];
    });
    return courseFrom(name.trim() || `Course ${index + 1}`, false, stops);
  });
  return { courses, notes: noteOn([...missing], "damaged", "On a course, but hidden or not on the map") };
}

/** The places and courses of a course setting project. Positions stay those on paper, which its map shares. */
export function readOcadProject(bytes: Uint8Array, choices: FileChoices = {}): Contents {
  const file = new OcadFile(bytes);
  if (!file.isCourseProject && file.version > 8)
    throw new InputError("This is an OCAD map, which holds no courses. Open it together with its course.");
  if (file.version < 12)
    throw new InputError(
      `This file is from OCAD ${file.version}, and projects are read from OCAD 12 on. ${exportAdvice}`,
    );
  const objects = courseObjectsOf(file);
  if (!objects.some(({ kind, fields }) => kind === "control" && fieldOf(fields, "a")))
    throw new InputError(`No control with a code was found in this OCAD project. ${exportAdvice}`);
  const stated = fieldOf(file.strings("scale").at(0), "m");
  const { scale, notes, doubts } = settleScale(stated ? scaleFrom(stated) : undefined, choices);
  const marks = objects.map(({ kind, fields, x, y }): Mark => ({
    at: `at ${x}, ${y} mm`,
    kind,
    code: fieldOf(fields, "a"),
    position: paperToGround({ x, y }, scale),
  }));
  const places = sortMarks(marks);
  const { courses, notes: courseNotes } = coursesOf(file, marks);
  const described = objects.filter(({ fields }) =>
    descriptionKeys.some((key) => fieldOf(fields, key)),
  ).length;
  const descriptions =
    described > 0 ? [leftOut(`Left out the description symbols of ${counted(described, "place")}.`)] : [];
  const points = leftOut(
    "Points are not read from an OCAD project. Give them in a table, or export IOF XML.",
  );
  return {
    format: `OCAD ${file.version} course project`,
    ...places,
    courses,
    doubts,
    notes: [...notes, ...places.notes, ...courseNotes, ...descriptions, points],
  };
}
