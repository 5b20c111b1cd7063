import { createReadStream } from "node:fs";
import { open, stat, type FileHandle } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { setStreetsOnly } from "../event/edits/groundSymbolEdits";
import type { TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { limits } from "../event/limits";
import { partsOfSource } from "../formats/heights/cautions";
import { extentInWords, uncoveredInWords } from "../formats/heights/heightsInWords";
import type { HeightsFile } from "../formats/heights/openTiff";
import { readHeights } from "../formats/heights/readHeights";
import type { InputFile } from "../formats/import/contents";
import { importFiles } from "../formats/import/importFiles";
import { commaList } from "../formats/import/notes";
import { checkInputSize, mostEventFileBytes, openingBytes } from "../formats/sizeLimits";
import { uncoveredCodes } from "../legs/heights/HeightGrid";
import {
  checkMapOptions,
  doubtInWords,
  fileChoicesOf,
  importChoicesOf,
  type ImportOptions,
} from "./importOptions";
import { refuseFile } from "./refuseFile";
import { refuseResults } from "./refuseResults";
import {
  chosenOf,
  courseOptionsOf,
  printCourseTaken,
  withOwnRules,
  type Chosen,
  type CourseOptions,
} from "./chooseCourse";
import { printMessage } from "./terminal/print";

const plurals = { course: "courses", start: "starts", finish: "finishes" } as const;

async function withHeights(event: TimeOEvent, path: string | undefined): Promise<TimeOEvent> {
  const changed =
    path === undefined ? event : await loadHeights(path, event).catch((error) => refuseFile(path, error));
  const uncovered = uncoveredCodes(changed);
  if (uncovered.length > 0) printMessage(`note: ${uncoveredInWords(uncovered)}`);
  return changed;
}

async function readCourseFile(path: string): Promise<Uint8Array> {
  try {
    const { size } = await stat(path);
    if (size > limits.courseFileBytes)
      checkInputSize(size, await buffer(createReadStream(path, { end: openingBytes })), path);
    // A pipe has no size to tell, so reading stops one byte past the limit.
    return await buffer(createReadStream(path, { end: mostEventFileBytes }));
  } catch (error) {
    return refuseFile(path, error);
  }
}

export async function readFiles(paths: readonly string[]): Promise<InputFile[]> {
  const files: InputFile[] = [];
  for (const name of paths) files.push({ name, bytes: await readCourseFile(name) });
  return files;
}

async function importEvent(
  files: readonly InputFile[],
  options: ImportOptions,
  needsStart: boolean,
): Promise<TimeOEvent> {
  const paths = files.map(({ name }) => name);
  const {
    event,
    files: reports,
    offered,
    chosen,
  } = await importFiles(files, importChoicesOf(options)).catch((error: unknown) =>
    refuseResults(files, error),
  );
  if (!event) {
    const doubts = reports.flatMap(({ doubts = [] }, index) =>
      doubts.map((doubt) => `${paths[index]}: ${doubtInWords(doubt)}`),
    );
    return refuseResults(files, new InputError(doubts.join(" ")));
  }
  if (needsStart && chosen.start === undefined && offered.starts.length > 0) {
    const advice = `Name one S, or choose from ${commaList(offered.starts)} with --start.`;
    throw new InputError(`${paths[0]}: No place is marked as the start. ${advice}`);
  }
  reports.forEach(({ notes }, index) => {
    for (const { kind, text } of notes)
      printMessage(
        `${kind === "damaged" || kind === "doubtful" ? "warning" : "note"}: ${paths[index]}: ${text}`,
      );
  });
  const changeable = [
    ...(["course", "start", "finish"] as const).filter(
      (name) => offered[plurals[name]].length > 1 && !(name === "course" && event.courses),
    ),
    ...(["points", "limit", "penalty"] as const).filter((name) => chosen[name] !== undefined),
  ].flatMap((name) => (options[name] === undefined ? `--${name}` : []));
  if (offered.allCourses.length > 1 && !event.courses && options.course === undefined)
    printMessage("note: To keep each of the courses, use convert with --all-courses.");
  if (changeable.length > 0) printMessage(`note: To choose otherwise, use ${changeable.join(", ")}.`);
  return event;
}

function withStreetsOnly(event: TimeOEvent, { streetsOnly }: ImportOptions): TimeOEvent {
  if (!streetsOnly) return event;
  if (event.ground?.streets) return setStreetsOnly(event, true);
  throw new InputError("--streets-only needs a street map. Give an .osm file with --map.");
}

interface Needs {
  readonly needsStart?: boolean;
  /** Leg times need only the ground of `--map`, and keeping a large picture takes time. */
  readonly needsPictures?: boolean;
  /** The command works on every course, unless one is named. */
  readonly takesAllCourses?: boolean;
}

type LoadOptions = ImportOptions & { readonly seconds: number };

/** Reads files of any supported kind into an event, and passes on to stderr what was found and assumed. */
export async function loadEvent(
  paths: readonly string[],
  options: LoadOptions,
  needs: Needs = {},
): Promise<Chosen & { readonly isNamed: boolean }> {
  checkMapOptions(options);
  // A slip in a name shows before a map is read, which is slow.
  const results = await readFiles(options.results ?? []);
  const files = (await readFiles(paths)).map((file) => ({ ...file, choices: fileChoicesOf(options) }));
  const own = await courseOptionsOf(files, options);
  const forFiles = Object.fromEntries(
    Object.entries(options).filter(([name]) => own[name as keyof CourseOptions] === undefined),
  ) as LoadOptions;
  const loaded = await loadOnGround(files, forFiles, needs);
  const chosen = chosenOf(withOwnRules(paths[0], loaded, own, !!options.allCourses), own.course);
  const isNamed = own.course !== undefined;
  if (!isNamed && !needs.takesAllCourses) printCourseTaken(paths[0], chosen);
  if (results.length === 0) return { ...chosen, isNamed };
  const { withResults } = await import("./withResults");
  return { ...chosenOf(await withResults(chosen, results, options.seconds), chosen.course), isNamed };
}

async function loadOnGround(
  files: readonly InputFile[],
  options: LoadOptions,
  { needsStart = true, needsPictures = false }: Needs,
): Promise<TimeOEvent> {
  if (!options.map) {
    const imported = await importEvent(files, options, needsStart);
    const mapFile = imported.ground ? undefined : imported.onPaper?.mapFile;
    if (mapFile)
      printMessage(
        `note: The course is set on ${mapFile}. For legs that follow it, give that file with --map.`,
      );
    return withStreetsOnly(await withHeights(imported, options.heights), options);
  }

  const { openMap, placeMap, withGround, withPictures } = await import("./map/loadMap");
  // The map comes first, as it knows the scale of a course that states none.
  const opened = await openMap(options.map, options);
  const imported = await importEvent(files, { ...options, mapScale: opened.scale }, needsStart);
  // Placing may turn the event's metres into degrees, so heights follow it. The slow reading comes last.
  const { event: placed, map } = await placeMap(imported, opened, options);
  const event = await withHeights(placed, options.heights);
  return withStreetsOnly(
    await withGround(needsPictures ? await withPictures(event, map) : event, map, options),
    options,
  );
}

async function contentOf(file: FileHandle): Promise<HeightsFile["content"]> {
  const { size } = await file.stat();
  async function read(from: number, to: number): Promise<ArrayBuffer> {
    const piece = new Uint8Array(Math.max(0, Math.min(to, size) - from));
    await file.read(piece, 0, piece.length, from);
    return piece.buffer;
  }
  return { slice: (from, to) => ({ arrayBuffer: () => read(from, to) }) };
}

/** The event with the heights of a GeoTIFF, in place of any that it had. */
async function loadHeights(path: string, event: TimeOEvent): Promise<TimeOEvent> {
  const file = await open(path);
  try {
    const heights = await readHeights({ name: path, content: await contentOf(file) }, event);
    printMessage(`note: ${path}: ${extentInWords(heights)}`);
    const { caution } = partsOfSource(heights);
    if (caution) printMessage(`warning: ${path}: ${caution}`);
    return { ...event, heights };
  } finally {
    await file.close();
  }
}
