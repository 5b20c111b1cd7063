import { createReadStream } from "node:fs";
import { open, stat, type FileHandle } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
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
import { doubtInWords, fileChoicesOf, importChoicesOf, type ImportOptions } from "./importOptions";
import { printMessage } from "./terminal/print";

const causes = new Map([
  ["ENOENT", "There is no such file."],
  ["ENOTDIR", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You do not have permission to read this file."],
]);

const plurals = { course: "courses", start: "starts", finish: "finishes" } as const;

function refuse(path: string, error: unknown): never {
  if (error instanceof InputError) throw error;
  const { code = "", message } = error as NodeJS.ErrnoException;
  throw new InputError(`${path}: ${causes.get(code) ?? `The file cannot be read (${message}).`}`);
}

async function withHeights(event: TimeOEvent, path: string | undefined): Promise<TimeOEvent> {
  const changed =
    path === undefined ? event : await loadHeights(path, event).catch((error) => refuse(path, error));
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
    return refuse(path, error);
  }
}

/** Reads files of any supported kind into an event, and passes on to stderr what was found and assumed. */
export async function loadEvent(
  paths: readonly string[],
  options: ImportOptions,
  { needsStart } = { needsStart: true },
): Promise<TimeOEvent> {
  const files: InputFile[] = [];
  for (const name of paths) {
    files.push({ name, bytes: await readCourseFile(name), choices: fileChoicesOf(options) });
  }
  const { event, files: reports, offered, chosen } = await importFiles(files, importChoicesOf(options));
  if (!event) {
    const doubts = reports.flatMap(({ doubts = [] }, index) =>
      doubts.map((doubt) => `${paths[index]}: ${doubtInWords(doubt)}`),
    );
    throw new InputError(doubts.join(" "));
  }
  if (needsStart && chosen.start === undefined && offered.starts.length > 0) {
    const advice = `Name one S, or choose from ${commaList(offered.starts)} with --start.`;
    throw new InputError(`${paths[0]}: No place is marked as the start. ${advice}`);
  }
  reports.forEach(({ notes }, index) => {
    for (const { kind, text } of notes)
      printMessage(`${kind === "damaged" ? "warning" : "note"}: ${paths[index]}: ${text}`);
  });
  const changeable = [
    ...(["course", "start", "finish"] as const).filter((name) => offered[plurals[name]].length > 1),
    ...(["points", "limit", "penalty"] as const).filter((name) => chosen[name] !== undefined),
  ].flatMap((name) => (options[name] === undefined ? `--${name}` : []));
  if (changeable.length > 0) printMessage(`note: To choose otherwise, use ${changeable.join(", ")}.`);
  return withHeights(event, options.heights);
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
