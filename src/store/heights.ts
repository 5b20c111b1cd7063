import { create } from "zustand";
import type { HeightModel, TimeOEvent } from "../event/event";
import { InputError } from "../event/InputError";
import { positionKindOf } from "../event/places";
import type { Watching } from "../formats/heights/raster";
import { openDialog } from "./dialogStore";
import { edit, useEventStore } from "./eventStore";
import { terrainTiles, tileLoader } from "./heightsService";

interface HeightsState {
  /** From 0 to 1 while heights are being read. */
  readonly share: number | undefined;
  readonly problem: string | undefined;
}

const idle: HeightsState = { share: undefined, problem: undefined };

export const useHeightsStore = create<HeightsState>(() => idle);

let stop = new AbortController();

export function cancelHeights(): void {
  stop.abort();
  useHeightsStore.setState(idle);
}

async function takeHeights(
  read: (event: TimeOEvent, watching: Required<Watching>) => Promise<HeightModel>,
): Promise<void> {
  cancelHeights();
  const { signal } = (stop = new AbortController());
  const { id, event } = useEventStore.getState();
  useHeightsStore.setState({ share: 0 });
  try {
    const heights = await read(event, { signal, onProgress: (share) => useHeightsStore.setState({ share }) });
    if (signal.aborted) return;
    const now = useEventStore.getState();
    if (now.id !== id || positionKindOf(now.event) !== positionKindOf(event)) {
      throw new InputError("The event changed while the heights were being read. Try again.");
    }
    edit(event.heights ? "Replace the heights" : "Add heights", (open) => ({ ...open, heights }));
    useHeightsStore.setState(idle);
  } catch (error) {
    if (signal.aborted) return;
    const cause = error instanceof Error ? error.message : String(error);
    const problem = error instanceof InputError ? cause : `The heights could not be read: ${cause}`;
    useHeightsStore.setState({ share: undefined, problem });
  }
}

/** Takes the heights around the open event from a GeoTIFF. The Heights dialog shows how it goes. */
export function openHeightsFile(file: File): Promise<void> {
  openDialog("heights");
  return takeHeights(async (event, watching) => {
    const { readHeights } = await import("../formats/heights/readHeights");
    return readHeights({ name: file.name, content: file }, event, watching);
  });
}

export function fetchHeights(): Promise<void> {
  return takeHeights(async (event, watching) => {
    const { heightsFromTiles } = await import("../formats/heights/terrarium");
    return heightsFromTiles(event, tileLoader(terrainTiles, watching.signal), watching);
  });
}

export function removeHeights(): void {
  cancelHeights();
  edit("Remove the heights", (event) => (event.heights ? { ...event, heights: undefined } : event));
}
