// Large things are stored once, under the hash of their content, and a stored event only names them.
import { bytesToHex } from "@noble/hashes/utils";
import type { HeightModel, TimeOEvent } from "../event/event";
import { assetName } from "../formats/assetName";
import { writeEventText, writeHeightsText } from "../formats/eventJson";
import { notify } from "../session/noticeStore";
import { deleteStoredAsset, readStored, readStoredAsset, type StoredEvent } from "./database";

/**
 * By name: every asset that this tab has used or deleted. Storage keeps only what stored events name, so an
 * undo step or a deleted event finds its assets here, and storing that event stores them again.
 */
export const heldAssets = new Map<string, Uint8Array>();

/** Answers with its name. */
export function holdAsset(asset: Uint8Array): string {
  const name = assetName(asset);
  heldAssets.set(name, asset);
  return name;
}

/** The names of those that were found damaged in storage. */
export const damagedAssets = new Set<string>();

/** The browser's own hash does not hold up the page, but a page served over plain HTTP does not have it. */
async function hasName(asset: Uint8Array, name: string): Promise<boolean> {
  if (!crypto.subtle) return assetName(asset) === name;
  const hash = await crypto.subtle.digest("SHA-256", asset as Uint8Array<ArrayBuffer>);
  return name === `sha256:${bytesToHex(new Uint8Array(hash))}`;
}

/** From memory or from storage. Undefined for one that is lost or damaged. */
export async function readAsset(name: string): Promise<Uint8Array | undefined> {
  if (heldAssets.has(name)) return heldAssets.get(name);
  const asset = await readStoredAsset(name);
  if (asset === undefined || (asset instanceof Uint8Array && (await hasName(asset, name)))) return asset;
  damagedAssets.add(name);
  // Left in storage, it would keep the whole one from being stored.
  await deleteStoredAsset(name);
  return undefined;
}

/** Brings assets from storage into memory. One that is lost or damaged is passed over. */
export async function holdStoredAssets(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const asset = await readAsset(name);
    if (asset) heldAssets.set(name, asset);
  }
}

const heightsNames = new WeakMap<HeightModel, string>();
/** No user's text can pass for it, as JSON has no line breaks inside a text. */
const namedHeights = /,\n {2}"heights": "(sha256:[0-9a-f]{64})"/;

/** The event as it is stored: its file, with the name of an asset in place of its heights. */
export function storedTextOf(event: TimeOEvent): string {
  const { heights } = event;
  if (!heights) return writeEventText(event);
  const name = heightsNames.get(heights) ?? holdAsset(new TextEncoder().encode(writeHeightsText(heights)));
  heightsNames.set(heights, name);
  return writeEventText({ ...event, heights: name });
}

/**
 * The event's file, less its pictures, from its stored text. A text that has its heights in it, as release 1
 * stored them, comes back as it is. Heights that are lost or damaged are left out, and the user is told.
 */
export async function fileTextOf({
  name: eventName,
  text,
}: Pick<StoredEvent, "name" | "text">): Promise<string> {
  const name = namedHeights.exec(text)?.[1];
  if (name === undefined) return text;
  await holdStoredAssets([name]);
  const asset = heldAssets.get(name);
  if (asset) return text.replace(namedHeights, () => `,\n  "heights": ${new TextDecoder().decode(asset)}`);
  const loss = `The heights of “${eventName}” are missing from this browser, so its legs count no climb from them.`;
  notify({ tone: "problem", text: `${loss} Load them again from the Map menu.` });
  return text.replace(namedHeights, "");
}

const writtenHeights = /(?<=,\n {2}"heights": )\{\n[^]*?\n {2}\}/;

/** The same for two texts of one event, whether they hold its heights or name them. */
export function fingerprintOf(text: string): string {
  const nameOf = (part: string): string => assetName(new TextEncoder().encode(part));
  return nameOf(text.replace(writtenHeights, (heights) => `"${nameOf(heights)}"`));
}

/** A stored event with all that is needed to open it. */
export async function readWhole(id: string): Promise<StoredEvent | undefined> {
  const record = await readStored(id);
  return record && { ...record, text: await fileTextOf(record) };
}
