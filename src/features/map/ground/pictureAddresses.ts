import { create } from "zustand";
import type { EventMap } from "../../../event/event";
import { isCutShort } from "../../../formats/json/picturesJson";
import { mapKindOf } from "../../../formats/map/mapKindOf";
import { useEventStore, type EventFollower } from "../../../session/eventStore";
import { dismissNotice, notify } from "../../../session/noticeStore";
import { damagedAssets, heldAssets, holdStoredAssets } from "../../../storage/assets";

/** By name: where the page finds a picture, or null if it cannot be shown. One that is loading is not listed. */
export const usePictureAddresses = create<ReadonlyMap<string, string | null>>(
  () => new Map([["sample:club-night", "samples/club-night-map.svg"]]),
);

const noticeKey = "missing-picture";
const undecodable = new Set<string>();

function setAddresses(found: readonly [string, string | null][]): void {
  usePictureAddresses.setState((addresses) => new Map([...addresses, ...found]), true);
}

function newAddress(name: string): string | null {
  const picture = heldAssets.get(name);
  if (picture && isCutShort(picture)) undecodable.add(name);
  if (!picture || undecodable.has(name)) return null;
  const type = `image/${mapKindOf(picture)}`;
  return URL.createObjectURL(new Blob([picture as Uint8Array<ArrayBuffer>], { type }));
}

/** What to tell the user if some of a map cannot be shown. */
export function missingPictureNote({ name, sheets }: EventMap): string | undefined {
  const missing = sheets.filter(({ image }) => usePictureAddresses.getState().get(image) === null);
  if (missing.length === 0) return undefined;
  const whole = sheets.some(({ paper }) => paper) ? "The file" : "The picture";
  const part = missing.length === sheets.length ? whole : "Part";
  const isDamaged = missing.some(({ image }) => undecodable.has(image) || damagedAssets.has(image));
  const cause = isDamaged ? "is damaged" : "is not in this browser";
  return `${part} of the map “${name}” ${cause}. Open the map again, or a file that was saved with it.`;
}

function tellOfMissing(): void {
  const { map } = useEventStore.getState().event;
  const text = map && missingPictureNote(map);
  if (text) notify({ key: noticeKey, text, tone: "problem" });
  else dismissNotice(noticeKey);
}

/** For a picture that the browser has failed to draw, or a vector map that cannot be read. */
export function markUndecodable(name: string): void {
  if (!heldAssets.has(name)) return;
  undecodable.add(name);
  setAddresses([[name, null]]);
  tellOfMissing();
}

/** Resolves once each picture of the map has an address or is known to be missing. */
export async function loadPictures(map: EventMap | undefined): Promise<void> {
  const lacking = (): string[] =>
    [...new Set(map?.sheets.map(({ image }) => image))].filter(
      (name) => !usePictureAddresses.getState().get(name),
    );
  if (lacking().length === 0) return;
  await holdStoredAssets(lacking()).catch(() => undefined);
  setAddresses(lacking().map((name) => [name, newAddress(name)]));
}

/** Loads the pictures of the open event, and announces one that is missing. */
export function showOpenPictures(): Promise<void> {
  return loadPictures(useEventStore.getState().event.map).then(tellOfMissing);
}

export const picturesFollowEvent: EventFollower = ({ event: { map } }, before) => {
  if (map?.sheets !== before.event.map?.sheets) void showOpenPictures();
};

/** Where the picture with this name is. An event file gives only names, so it cannot make the page fetch. */
export function pictureAddress(image: string): string | undefined {
  return usePictureAddresses.getState().get(image) ?? undefined;
}

/** Whether any picture of the map can be shown. The view is drawn again when that changes. */
export function useHasPicture(map: EventMap | undefined): boolean {
  return usePictureAddresses((addresses) => map?.sheets.some(({ image }) => addresses.get(image)) ?? false);
}
