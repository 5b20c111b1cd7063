import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { checkFileSize } from "../checkFileSize";
import { decodeText } from "../decodeText";

/** How much of a file's beginning `checkInputSize` looks at. */
export const openingBytes = 4096;

/** Base64 spends four letters on three bytes. */
export const mostEventFileBytes = limits.courseFileBytes + Math.ceil((limits.mapBytes * 4) / 3);

/** Refuses an oversized file by its size and its beginning. Only an event may be larger than a course file, by its map. */
export function checkInputSize(byteCount: number, opening: Uint8Array, fileName: string): void {
  const isEvent = /"format"\s*:\s*"time-o-event"/.test(decodeText(opening.subarray(0, openingBytes)).text);
  if (!isEvent) return checkFileSize(byteCount, fileName);
  if (byteCount <= mostEventFileBytes) return;
  const [event, map] = [limits.courseFileBytes, limits.mapBytes].map((bytes) => bytes / 2 ** 20);
  throw new InputError(
    `${fileName}: The file is larger than the limit of ${event} MB for an event and ${map} MB for its map.`,
  );
}
