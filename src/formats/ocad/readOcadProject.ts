import type { LatLng } from "../../event/event";
import { InputError } from "../../event/InputError";
import { findGrid } from "../../geo/placing/grids";
import { inGrid } from "../../geo/placing/ownPlace";
import type { Point } from "../../geo/plane";
import { projectionOf } from "../../geo/projections";
import type { Contents, FileChoices, FoundCourse, Note } from "../import/contents";
import { courseFrom, type Stop } from "../import/courseFrom";
import { paperToGround } from "../import/degreesOrMetres";
import { settleScale } from "../import/mapScale";
import { assumed, found, leftOut, noteOn } from "../import/notes";
import { sortMarks, type Mark } from "../import/sortMarks";
import { courseObjectsOf, exportAdvice, kindsByKey } from "./courseObjects";
import { descriptionOf } from "./ocadDescription";
import { OcadFile } from "./OcadFile";
import { backgroundsOf, georeferenceOf, scaleOf } from "./ocadSetting";
import { fieldOf } from "./ocadString";

type Placed = Pick<Contents, "notes" | "doubts" | "onPaper" | "mapFile"> & {
  readonly positions: readonly Mark["position"][];
};

/** A map may reach a little over the border of its grid's country. */
const areaMarginDegrees = 1;

function coursesOf(file: OcadFile, marks: readonly Mark[]): { courses: FoundCourse[]; notes: Note[] } {
  const placed = new Set(marks.map(({ code }) => code));
  const [missing, marked] = [new Set<string>(), new Set<string>()];
  const courses = file.strings("course").map(({ name, fields }, index) => {
    const stops = fields.flatMap((field): Stop[] => {
      const [kind, code] = [kindsByKey.get(field[0]), field.slice(1)];
      if (kind && !placed.has(code)) missing.add(code);
      return kind && placed.has(code) ? [{ code, kind }] : [];
    });
    const course = courseFrom(name.trim() || `Course ${index + 1}`, false, stops);
    if (fields.some((field) => /^[mg]/.test(field))) marked.add(course.name);
    return course;
  });
  const notes = [
    ...noteOn([...missing], "damaged", "On a course, but hidden or not on the map"),
    ...noteOn([...marked], "left-out", "The marked routes and map changes of"),
  ];
  return { courses, notes };
}

/** A layout often lies over the map as a file of its own, so the map is the lowest that shows. */
function mapFileOf(file: OcadFile): string | undefined {
  const maps = backgroundsOf(file).filter(({ name }) => /\.ocd$/i.test(name));
  return (maps.filter(({ isShown }) => isShown).at(-1) ?? maps.at(-1))?.name;
}

/** Undefined unless the project names a grid that is known, and its places lie where that grid is used. */
async function placedOnGrid(file: OcadFile, points: readonly Point[]): Promise<Placed | undefined> {
  const georeference = georeferenceOf(file, points[0]);
  const grid = findGrid(Number(georeference?.system));
  if (!georeference || !grid) return undefined;

  const { toLatLng, doubt } = await projectionOf(grid.epsg);
  const positions = points.map((point) => toLatLng(inGrid(georeference, point)));
  const [west, south, east, north] = grid.area;
  const isInArea = ({ lat, lng }: LatLng): boolean =>
    Math.max(west - lng, south - lat, lng - east, lat - north) <= areaMarginDegrees;
  if (!positions.every(isInArea)) return undefined;
  const mapFile = mapFileOf(file);
  const notes = [
    found(`Positions on paper became degrees by the project's coordinate system: ${grid.name}.`),
    ...(doubt ? [assumed(doubt)] : []),
    ...(mapFile ? [found(`The project's map is ${mapFile}.`)] : []),
  ];
  return { positions, notes, mapFile };
}

function placedOnPaper(file: OcadFile, points: readonly Point[], choices: FileChoices): Placed {
  const { scale, notes, doubts } = settleScale(scaleOf(file), choices);
  const positions = points.map(({ x, y }) => paperToGround({ x, y: 0 - y }, scale));
  return { positions, notes, doubts, onPaper: { scale, mapFile: mapFileOf(file) } };
}

/** The places and courses of a course setting project. */
export async function readOcadProject(bytes: Uint8Array, choices: FileChoices = {}): Promise<Contents> {
  const file = new OcadFile(bytes);
  const objects = courseObjectsOf(file);
  if (!objects.some(({ kind, code }) => kind === "control" && code))
    throw new InputError(`No control with a code was found in this OCAD project. ${exportAdvice}`);
  const points = objects.map(({ onPaper }) => onPaper);
  const { positions, notes, ...placed } =
    (await placedOnGrid(file, points)) ?? placedOnPaper(file, points, choices);
  const lacking: string[] = [];
  const marks = objects.map(({ kind, code, fields, onPaper: { x, y } }, index): Mark => {
    const { symbols, isWhole } = descriptionOf(fields, file.version);
    if (!isWhole) lacking.push(code ?? "");
    const described = { description: fieldOf(fields, "t")?.trim() || undefined, descriptionSymbols: symbols };
    return { at: `at ${x}, ${0 - y} mm`, kind, code, position: positions[index], ...described };
  });
  const places = sortMarks(marks);
  const { courses, notes: courseNotes } = coursesOf(file, marks);
  return {
    format: `OCAD ${file.version} course project`,
    ...places,
    ...placed,
    courses,
    notes: [
      ...notes,
      ...places.notes,
      ...courseNotes,
      ...noteOn(lacking, "left-out", "Description symbols that are not known were left out for"),
      leftOut("Points are not read from an OCAD project. Give them in a table, or export IOF XML."),
    ],
  };
}
