// Large things are stored once, under the hash of their content, and a stored event only names them.
import { bytesToHex } from "@noble/hashes/utils";
import type { TimeOEvent } from "../event/event";
import { assetName } from "../formats/assetName";
import { writeEventText, writePartText, type WrittenEvent } from "../formats/eventJson";
import { notify } from "../session/noticeStore";
import { deleteStoredAsset, readStored, readStoredAsset, type StoredEvent } from "./database";
import { largeParts } from "./largeParts";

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

const partNames = new WeakMap<object, string>();

/** Forgets the asset of a large part. An event that still has the part makes it anew. */
export function releasePart(part: object): void {
  heldAssets.delete(partNames.get(part) ?? "");
}

/** The event as it is stored: its file, with the name of an asset in place of each large part. */
export function storedTextOf(event: TimeOEvent): string {
  let stored: WrittenEvent = event;
  for (const { path, of, withName } of largeParts) {
    const part = of(event);
    if (!part) continue;
    let name = partNames.get(part);
    if (name === undefined || !heldAssets.has(name))
      name = holdAsset(new TextEncoder().encode(writePartText(part, path)));
    partNames.set(part, name);
    stored = withName(stored, name);
  }
  return writeEventText(stored);
}

/**
 * The event's file, less its pictures, from its stored text. A text that has its parts in it, as release 1
 * stored them, comes back as it is. A part that is lost or damaged is left out, and the user is told.
 */
export async function fileTextOf(record: Pick<StoredEvent, "name" | "text">): Promise<string> {
  let { text } = record;
  for (const { named, field, loss } of largeParts) {
    const name = named.exec(text)?.[2];
    if (name === undefined) continue;
    await holdStoredAssets([name]);
    const asset = heldAssets.get(name);
    if (!asset) notify({ tone: "problem", text: loss(record.name) });
    text = asset
      ? text.replace(named, (_, lead: string) => lead + new TextDecoder().decode(asset))
      : text.replace(field, "");
  }
  return text;
}

/** The same for two texts of one event, whether they hold its large parts or name them. */
export function fingerprintOf(text: string): string {
  const nameOf = (part: string): string => assetName(new TextEncoder().encode(part));
  const named = (_: string, lead: string, part: string): string => `${lead}"${nameOf(part)}"`;
  return nameOf(largeParts.reduce((shorter, { written }) => shorter.replace(written, named), text));
}

/** A stored event with all that is needed to open it. */
export async function readWhole(id: string): Promise<StoredEvent | undefined> {
  const record = await readStored(id);
  return record && { ...record, text: await fileTextOf(record) };
}
