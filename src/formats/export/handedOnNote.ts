import type { VectorKind } from "../../event/event";

/** What goes to whoever gets an event's file, where that is more than a picture of its map. */
export function handedOnNote(kind: VectorKind): string {
  return kind === "osm"
    ? "The file holds the whole .osm file, which may name those who edited OpenStreetMap."
    : "The file holds the map’s own file, which whoever gets it can take out and edit. Check that the map’s owner allows that.";
}
