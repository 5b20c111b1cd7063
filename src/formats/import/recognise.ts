import { asCourse } from "../../event/courses";
import { scoringFields } from "../../event/edits/overlays";
import type { Course, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { decodeText } from "../decodeText";
import { readEventFile } from "../eventJson";
import { checkInputSize } from "../sizeLimits";
import { refuseIfNamedAsMap } from "../vector/refuseUnreadable";
import { isCourseProject, vectorKindNames, vectorKindOf } from "../vector/vectorKindOf";
import type { Contents, FoundCourse, InputFile } from "./contents";
import { faultAt, refuseAt } from "./faultAt";
import { remarked } from "./notes";

/** A file that is not a table. A Time-O event is also given whole, with all that Contents cannot hold. */
export interface Reading {
  readonly contents: Contents;
  readonly event?: TimeOEvent;
}

const unreadable: readonly [RegExp, string][] = [
  [/^%PDF/, "This is a PDF, which holds no controls that can be read."],
  [/^(\x89PNG|\xff\xd8\xff|GIF8|II\*\0|MM\0\*|RIFF)/, "This is a picture, which holds no controls."],
];

function foundCourse(event: TimeOEvent, course: Course): FoundCourse {
  // The legs are not asked for, and there may be very many.
  const {
    rules,
    controls,
    groups = [],
  } = asCourse({ ...event, legs: new Map(), learned: undefined }, course);
  const scoring = controls.map((control) => ({ code: control.code, ...scoringFields(control) }));
  return { name: course.name, isScore: true, controls: scoring, groups, rules };
}

function readEvent({ name, bytes }: InputFile): Reading {
  const { event, notes } = readEventFile(bytes, name);
  const contents: Contents = {
    format: "Time-O event",
    name: event.name,
    starts: [event.start],
    finishes: event.finish ? [{ ...event.finish, separate: true }] : [],
    controls: event.controls,
    groups: event.groups ?? [],
    courses: event.courses?.map((course) => foundCourse(event, course)),
    onPaper: event.onPaper,
    rules: event.rules,
    legs: [...event.legs].flatMap(([from, row]) => [...row].map(([to, seconds]) => ({ from, to, seconds }))),
    notes: notes.map(remarked),
  };
  return { contents, event };
}

async function readXml({ name, bytes, choices }: InputFile): Promise<Contents> {
  const { readXmlFile } = await import("../xml/readXmlFile");
  return faultAt(name, () => readXmlFile(bytes, choices));
}

async function readOcad({ name, bytes, choices }: InputFile): Promise<Reading> {
  const { readOcadProject } = await import("../ocad/readOcadProject");
  return { contents: await readOcadProject(bytes, choices).catch((error: unknown) => refuseAt(name, error)) };
}

async function readKmz({ name, bytes }: InputFile): Promise<Reading | undefined> {
  const entries = (await import("../zip/unzip")).kmlEntries({ name, bytes });
  const main = entries.find(([entry]) => entry.toLowerCase() === "doc.kml") ?? entries.at(0);
  return main && { contents: { ...(await readXml({ name, bytes: main[1] })), format: "KMZ" } };
}

/** Reads a file by what it holds, whatever its name. Undefined for what can only be a table. */
export async function recognise(file: InputFile): Promise<Reading | undefined> {
  const { name, bytes } = file;
  checkInputSize(bytes.length, bytes, name);
  const signature = String.fromCharCode(...bytes.subarray(0, 4));
  if (signature === "PK\x03\x04") return readKmz(file);
  if (isCourseProject(bytes)) return readOcad(file);
  const mapKind = vectorKindOf(bytes);
  // The page sorts out its maps first, so only the command line comes here.
  if (mapKind) {
    throw new InputError(
      `${name}: This is an ${vectorKindNames[mapKind]} map, which holds no course. Give the course or the event in its place, and the map with --map.`,
    );
  }
  const refusal = unreadable.find(([pattern]) => pattern.test(signature));
  if (refusal) throw new InputError(`${name}: ${refusal[1]}`);

  const { text, notes } = decodeText(bytes);
  const opening = text.trimStart().slice(0, 200);
  if (opening === "") throw new InputError(`${name}: The file is empty.`);
  if (/^<[?!a-z]/i.test(opening)) return { contents: await readXml(file) };
  if (!/^(\{|\[\s*[[{\]]|\/[/*][^]*\{)/.test(opening)) return void refuseIfNamedAsMap(name);
  const isGeoJson = /"type"\s*:\s*"Feature(Collection)?"/i.test(text);
  if (!isGeoJson || /"format"\s*:\s*"time-o-event"/.test(text)) return readEvent(file);
  const { readGeoJson } = await import("../geoJson/readGeoJson");
  const contents = faultAt(name, () => readGeoJson(text));
  return { contents: { ...contents, notes: [...notes.map(remarked), ...contents.notes] } };
}
