import type { MapSheet, TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { limits } from "../event/limits";
import { pictureName } from "../formats/json/pictureName";
import { pictureType } from "../formats/json/pictureType";
import { edit, useEventStore } from "./eventStore";
import { saveNow } from "./saving/autosave";
import { heldPictures } from "./saving/heldPictures";

/** A map on its way into the event. */
interface NewMap {
  readonly name: string;
  readonly sheets: readonly { readonly picture: Blob; readonly corners: MapSheet["corners"] }[];
}

/**
 * Gives the open event a map, in one undo step with `alsoChange`. An InputError leaves the event untouched.
 * Storage that is full or blocked is announced as for any other edit.
 */
export async function setEventMap(
  { name, sheets }: NewMap,
  alsoChange: (event: TimeOEvent) => TimeOEvent = (event) => event,
): Promise<void> {
  const { id } = useEventStore.getState();
  if (sheets.reduce((sum, { picture }) => sum + picture.size, 0) > limits.mapBytes) {
    throw new InputError(`${name}: The map is larger than the limit of ${limits.mapBytes / 2 ** 20} MB.`);
  }
  const named: MapSheet[] = [];
  for (const { picture, corners } of sheets) {
    const bytes = new Uint8Array(await picture.arrayBuffer());
    if (!pictureType(bytes)) throw new InputError(`${name}: A picture must be a PNG, JPEG, WebP or GIF.`);
    const image = pictureName(bytes);
    heldPictures.set(image, bytes);
    named.push({ image, corners });
  }
  if (useEventStore.getState().id !== id) {
    throw new InputError(`${name}: Another event was opened meanwhile. Open the map again.`);
  }
  edit(`Use the map ${name}`, (event) => ({ ...alsoChange(event), map: { name, sheets: named } }));
  await saveNow();
}

export function setMapOpacity(opacity: number): void {
  edit("Change the map's opacity", (event) =>
    event.map && (event.map.opacity ?? 1) !== opacity ? { ...event, map: { ...event.map, opacity } } : event,
  );
}

export function removeEventMap(): void {
  edit("Remove the map", (event) => (event.map ? { ...event, map: undefined } : event));
}
