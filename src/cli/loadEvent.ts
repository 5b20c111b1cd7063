import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import type { TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { limits } from "../event/limits";
import { checkFileSize } from "../formats/checkFileSize";
import { readEventFile } from "../formats/eventJson";
import { printMessage } from "./terminal/print";

const causes = new Map([
  ["ENOENT", "There is no such file."],
  ["ENOTDIR", "There is no such file."],
  ["EISDIR", "This is a folder, not a file."],
  ["EACCES", "You do not have permission to read this file."],
]);

async function readCourseFile(path: string): Promise<Uint8Array> {
  try {
    checkFileSize((await stat(path)).size, path);
    // A pipe has no size to tell, so reading stops one byte past the limit.
    return await buffer(createReadStream(path, { end: limits.courseFileBytes }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { code = "", message } = error as NodeJS.ErrnoException;
    throw new InputError(`${path}: ${causes.get(code) ?? `The file cannot be read (${message}).`}`);
  }
}

/** Reads an event, and passes on to stderr what the reader noticed. */
export async function loadEvent(path: string): Promise<TimeOEvent> {
  const { event, notes } = readEventFile(await readCourseFile(path), path);
  for (const note of notes) printMessage(`note: ${path}: ${note}`);
  return event;
}
