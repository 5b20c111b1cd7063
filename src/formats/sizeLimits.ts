import { InputError } from "../event/InputError";
import { limits } from "../event/limits";
import type { Size } from "../geo/plane";
import { decodeText } from "./decodeText";
import { faultAt } from "./import/faultAt";
import { refuseUnreadable } from "./vector/refuseUnreadable";
import { vectorKindOf } from "./vector/vectorKindOf";

const megabyte = 1024 * 1024;

/** Refuses an oversized course file. Call it with the size alone, before any of the file is read. */
export function checkFileSize(byteCount: number, fileName: string): void {
  if (byteCount <= limits.courseFileBytes) return;
  throw new InputError(
    `${fileName}: The file is larger than the limit of ${limits.courseFileBytes / megabyte} MB.`,
  );
}

/** How much of a file's beginning `checkInputSize` looks at. */
export const openingBytes = 4096;

/** Base64 spends four letters on three bytes. */
export const mostEventFileBytes = limits.courseFileBytes + Math.ceil((limits.mapBytes * 4) / 3);

export const looksLikeEvent = (bytes: Uint8Array): boolean =>
  /"format"\s*:\s*"time-o-event"/.test(decodeText(bytes.subarray(0, openingBytes)).text);

/**
 * Refuses an oversized or unreadable file by its size and its beginning. An event may be larger than a course file, by its map,
 * and so may an OCAD course project, which can hold a whole map.
 */
export function checkInputSize(byteCount: number, opening: Uint8Array, fileName: string): void {
  // Such a file is often too large as well, but its form is what the user has to change.
  refuseUnreadable(opening, fileName);
  if (vectorKindOf(opening)) return faultAt(fileName, () => checkMapBytes(byteCount));
  if (!looksLikeEvent(opening)) return checkFileSize(byteCount, fileName);
  if (byteCount <= mostEventFileBytes) return;
  const [event, map] = [limits.courseFileBytes, limits.mapBytes].map((bytes) => bytes / megabyte);
  throw new InputError(
    `${fileName}: The file is larger than the limit of ${event} MB for an event and ${map} MB for its map.`,
  );
}

/** Call it with the size alone, before the file is read. */
export function checkMapBytes(byteCount: number): void {
  if (byteCount <= limits.mapBytes) return;
  throw new InputError(`The map is larger than the limit of ${limits.mapBytes / megabyte} MB.`);
}

/** Call it with what the headers say, before any picture is decoded. */
export function checkMapPixels(sizes: readonly Size[]): void {
  if (sizes.length > limits.mapSheets) {
    throw new InputError(`The map has ${sizes.length} tiles, more than the limit of ${limits.mapSheets}.`);
  }
  const pixels = sizes.reduce((sum, { width, height }) => sum + width * height, 0);
  if (pixels <= limits.mapPixels) return;
  const megapixels = Math.ceil(pixels / 1e6).toLocaleString("en");
  throw new InputError(
    `The map has ${megapixels} megapixels, more than the limit of ${limits.mapPixels / 1e6}. Export it at a lower resolution.`,
  );
}
