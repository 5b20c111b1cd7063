import { checkEvent } from "../event/checkEvent";
import type { HeightModel, TimeOEvent } from "../event/event";
import { describeValue, EventFault, type FieldPath } from "../event/EventFault";
import { InputError } from "../event/InputError";
import { listLimits, version2ListLimits } from "../event/listLimits";
import { placesOf } from "../event/places";
import type { EventResults, RunnerResult } from "../event/results";
import { eventSchema } from "../event/schema";
import { decodeText } from "./decodeText";
import { scoringInVersion1, versionOf, withPlainGroups } from "./json/eventVersion";
import { withAllSpeeds } from "./json/groundJson";
import { pathInVersion1, withLaterFieldsPutBack, withLaterFieldsSetAside } from "./json/laterFields";
import { layOutJson } from "./json/layOutJson";
import { legsFromJson, movedLegsFromJson } from "./json/legsFromJson";
import { formatPath, objectOf, offsetOfField, parseJson, TextFault } from "./json/parseJson";
import {
  closedAfterLastPicture,
  pictureLettersIn,
  picturesFromJson,
  withPictures,
} from "./json/picturesJson";
import { resultsFromJson, runnersToJson } from "./json/resultsJson";
import { coursesFromJson, groupsFromJson, hiddenWindowNotes } from "./json/scoringJson";
import { siftFields } from "./json/siftFields";
import { checkFileSize, checkInputSize } from "./sizeLimits";

/** An event from a file, with what the user should know about how it was read. */
export interface EventReading {
  readonly event: TimeOEvent;
  readonly notes: string[];
}

const format = "time-o-event";
export const newestEventVersion = 2;
const mostFieldsNamed = 10;

function fieldsAfterHeader(json: unknown, onNote: (note: string) => void): Record<string, unknown> {
  const { format: given, version, ...fields } = objectOf(json);
  if (given !== format) {
    throw new EventFault(["format"], `This is not a Time-O event, which has "format": "${format}".`);
  }
  if (version === 1) return withPlainGroups(withLaterFieldsSetAside(fields), onNote);
  if (version === 2) return fields;
  throw new EventFault(
    ["version"],
    typeof version === "number" && version > newestEventVersion
      ? `The event is in version ${version} of the format, newer than the version ${newestEventVersion} that this Time-O reads. Update Time-O to open it.`
      : `The version must be 1 or 2, but is ${version === undefined ? "missing" : describeValue(version)}.`,
  );
}

/** A slip such as "open" for "opens" would otherwise change the best route without a word. */
function unknownFieldNotes(paths: readonly FieldPath[]): string[] {
  if (paths.length === 0) return [];
  const named = paths.slice(0, mostFieldsNamed).map(formatPath).join(", ");
  const more = paths.length > mostFieldsNamed ? ` and ${paths.length - mostFieldsNamed} more` : "";
  return [`Unknown fields are kept but have no effect. Check the spelling of ${named}${more}.`];
}

function readJson(json: unknown): EventReading {
  const unknownFields: FieldPath[] = [];
  const notes: string[] = [];
  const onNote = (note: string): void => void notes.push(note);
  const { legs: legsJson, movedLegs, pictures, mapFiles, ...fields } = fieldsAfterHeader(json, onNote);
  const named = withAllSpeeds({ ...fields, name: fields.name ?? "Untitled event" }, onNote);
  const sifted = siftFields(named, eventSchema, (path) => unknownFields.push(path)) as Record<
    string,
    unknown
  >;
  if (sifted.results !== undefined) sifted.results = resultsFromJson(sifted.results);
  if (sifted.groups !== undefined) sifted.groups = groupsFromJson(sifted.groups);
  if (sifted.courses !== undefined) sifted.courses = coursesFromJson(sifted.courses);
  const legs = legsFromJson(legsJson);
  const event = { ...sifted, legs, movedLegs: movedLegsFromJson(movedLegs, legs) } as TimeOEvent;
  checkEvent(event);
  notes.push(...hiddenWindowNotes(event));
  const isVersion1 = objectOf(json).version === 1;
  notes.push(
    ...unknownFieldNotes(unknownFields.map((path) => (isVersion1 ? pathInVersion1(path, event) : path))),
  );
  if ((pictures ?? mapFiles ?? null) === null) return { event, notes };
  const assets = picturesFromJson({ pictures, mapFiles }, event.map, onNote);
  return { event: { ...event, pictures: assets }, notes };
}

function readText(text: string): EventReading {
  const mayBeVersion1 = /"version"\s*:\s*1\b/.test(text);
  try {
    return readJson(parseJson(text, mayBeVersion1 ? listLimits : [...listLimits, ...version2ListLimits]));
  } catch (error) {
    if (!(error instanceof EventFault)) throw error;
    throw new TextFault(text, offsetOfField(text, error.path), error.message, formatPath(error.path));
  }
}

export function eventFromJson(json: unknown): TimeOEvent {
  return readJson(json).event;
}

export function readEventText(text: string): TimeOEvent {
  return readText(text).event;
}

/** An InputError from here names the file, the place in it and the cause. */
export function readEventFile(bytes: Uint8Array, fileName: string): EventReading {
  checkInputSize(bytes.length, bytes, fileName);
  const decoded = decodeText(bytes);
  checkFileSize(bytes.length - pictureLettersIn(decoded.text), fileName);
  try {
    const { event, notes } = readText(closedAfterLastPicture(decoded.text));
    return { event, notes: [...decoded.notes, ...notes] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${fileName}${error instanceof TextFault ? "," : ":"} ${error.message}`);
  }
}

const opened = [
  "",
  "controls",
  "legs",
  "movedLegs",
  "field",
  "terrain",
  "heights",
  "heights.rows",
  "map",
  "map.sheets",
];
const openedInVersion2 = [
  ...opened,
  "groups",
  "courses",
  "courses.*",
  "courses.*.controls",
  "courses.*.groups",
  "ground",
  "ground.symbols",
  "ground.grid",
  "ground.streets",
  "ground.ways",
  "learned",
  "learned.legs",
  "learned.places",
];
const openedWithResults = ["results", "results.runners"];
const isAmong =
  (paths: readonly string[]) =>
  (path: FieldPath): boolean =>
    paths.includes(path.map((step) => (typeof step === "number" ? "*" : step)).join("."));

/** In storage, and only there, the name of an asset stands for the heights, a part of the ground, or the runners. */
export type WrittenEvent = Omit<TimeOEvent, "heights" | "ground" | "results"> & {
  readonly heights?: HeightModel | string;
  readonly ground?: object;
  readonly results?: Omit<EventResults, "runners"> & { readonly runners: readonly RunnerResult[] | string };
};

function resultsToJson(results: WrittenEvent["results"]): object | undefined {
  if (!results) return undefined;
  const { runners, ...rest } = results;
  return { ...rest, runners: typeof runners === "string" ? runners : runnersToJson(runners) };
}

/** One control, one runner, or the legs from one place, to a line. Fields that this version does not know are kept. */
export function writeEventText(event: WrittenEvent): string {
  const { legs, movedLegs, pictures, results, ...own } = event;
  const version = versionOf(event);
  const fields: Record<string, unknown> = { ...own, results: resultsToJson(results) };
  const { name, rules, runner, start, finish, controls, groups, courses, ...others } =
    version === 1 ? withLaterFieldsPutBack({ ...fields, ...scoringInVersion1(event) }) : fields;
  const codes = placesOf(event).map((place) => place.code);
  const inPlaceOrder = <Value>(byCode: ReadonlyMap<string, Value>): Map<string, Value | undefined> =>
    new Map(codes.map((code) => [code, byCode.get(code)]));
  const marks = new Map([...movedLegs].map(([from, ends]) => [from, codes.filter((to) => ends.has(to))]));
  const json = {
    ...{ format, version },
    ...{ name, rules, runner, start, finish, controls, groups },
    courses:
      version === 1
        ? courses
        : event.courses?.map((it) => ({ ...it, controls: it.controls && inPlaceOrder(it.controls) })),
    legs: inPlaceOrder(new Map([...legs].map(([from, row]) => [from, inPlaceOrder(row)]))),
    movedLegs: marks.size > 0 ? inPlaceOrder(marks) : undefined,
    ...others,
  };
  const isOpened = isAmong([
    ...(version === 1 ? opened : openedInVersion2),
    ...(results ? openedWithResults : []),
  ]);
  return withPictures(`${layOutJson(json, isOpened)}\n`, pictures);
}

/** A part of an event, as it stands at `path` in the event's text. */
export function writePartText(part: object, path: FieldPath): string {
  const json = path[0] === "results" ? runnersToJson(part as RunnerResult[]) : part;
  return layOutJson(json, isAmong([...openedInVersion2, ...openedWithResults]), path);
}

/** The event as plain JSON data. */
export function eventToJson(event: TimeOEvent): Record<string, unknown> {
  return JSON.parse(writeEventText(event)) as Record<string, unknown>;
}
