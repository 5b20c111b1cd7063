import type { EventMap, MapSheet, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { checkPictures } from "../../formats/json/picturesJson";
import { edit, useEventStore } from "../../session/eventStore";
import { holdAsset } from "../../storage/assets";
import { saveNow } from "../../storage/autosave";
import { withMap } from "../ground/groundOnNewMap";
import { readWithLastEdit } from "../ground/readTheMap";

/** A map on its way into the event. */
interface NewMap extends Pick<EventMap, "name" | "kind"> {
  readonly sheets: readonly (Omit<MapSheet, "image"> & { readonly picture: Blob })[];
}

/**
 * Gives the open event a map, in one undo step with `alsoChange` and a vector map's ground.
 * An InputError leaves the event untouched.
 * Storage that is full or blocked is announced as for any other edit.
 */
export async function setEventMap(
  { name, kind, sheets }: NewMap,
  alsoChange: (event: TimeOEvent) => TimeOEvent = (event) => event,
): Promise<void> {
  const { id } = useEventStore.getState();
  const pictures = await Promise.all(
    sheets.map(async ({ picture }) => new Uint8Array(await picture.arrayBuffer())),
  );
  // What could not be read from a file again must not get into the event.
  checkPictures(pictures);
  const named = sheets.map(({ corners, paper }, index) => ({
    image: holdAsset(pictures[index]),
    corners,
    ...(paper && { paper }),
  }));

  if (useEventStore.getState().id !== id) {
    throw new InputError("Another event was opened meanwhile. Open the map again.");
  }
  const { ground } = useEventStore.getState().event;
  edit(`Use the map ${name}`, (event) => {
    const changed = withMap(alsoChange(event), { name, ...(kind && { kind }), sheets: named });
    if (!kind) return changed;
    // An event that has nothing but its map is named after it.
    const isOnlyMap = event.controls.length === 0 && event.name === event.map?.name;
    return { ...changed, name: isOnlyMap ? name : event.name, onPaper: undefined };
  });
  if (kind) readWithLastEdit(ground);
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
