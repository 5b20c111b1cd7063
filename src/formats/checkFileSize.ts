import { InputError } from "../event/InputError";
import { limits } from "../event/limits";

const megabyte = 1024 * 1024;

/** Refuses an oversized course file. Call it with the size alone, before any of the file is read. */
export function checkFileSize(byteCount: number, fileName: string): void {
  if (byteCount <= limits.courseFileBytes) return;
  throw new InputError(
    `${fileName}: The file is larger than the limit of ${limits.courseFileBytes / megabyte} MB.`,
  );
}
