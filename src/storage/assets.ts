// Large things are stored once, under the hash of their content, and a stored event only names them.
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

/** Brings assets from storage into memory. One that storage lacks is passed over. */
export async function holdStoredAssets(names: readonly string[]): Promise<void> {
  for (const name of names) {
    const asset = heldAssets.get(name) ?? (await readStoredAsset(name));
    if (asset instanceof Uint8Array) heldAssets.set(name, asset);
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
  if (asset && assetName(asset) === name) {
    return text.replace(namedHeights, () => `,\n  "heights": ${new TextDecoder().decode(asset)}`);
  }
  // Left in storage, it would keep the same heights from being stored again.
  if (asset) await deleteStoredAsset(name);
  const loss = `The heights of “${eventName}” are missing from this browser, so its legs count no climb from them.`;
  notify({ tone: "problem", text: `${loss} Load them again from the Map menu.` });
  return text.replace(namedHeights, "");
}

/** A stored event with all that is needed to open it. */
export async function readWhole(id: string): Promise<StoredEvent | undefined> {
  const record = await readStored(id);
  return record && { ...record, text: await fileTextOf(record) };
}
