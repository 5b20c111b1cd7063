import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** A picture or another large thing is named by its content, so that it is kept once however many events use it. */
export function assetName(asset: Uint8Array): string {
  return `sha256:${bytesToHex(sha256(asset))}`;
}

/** The assets that the text of an event names. It works on a damaged or a newer event too. */
export function assetNamesIn(eventText: string): string[] {
  return [...new Set(eventText.match(/(?<=")sha256:[0-9a-f]{64}(?=")/g))];
}
