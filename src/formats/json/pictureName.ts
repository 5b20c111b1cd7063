import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** A picture is named by its content, so that it is kept once however many events use it. */
export function pictureName(picture: Uint8Array): string {
  return `sha256:${bytesToHex(sha256(picture))}`;
}

/** The pictures that the text of an event names. It works on a damaged or a newer event too. */
export function pictureNamesIn(eventText: string): string[] {
  return [...new Set(eventText.match(/(?<=")sha256:[0-9a-f]{64}(?=")/g))];
}
