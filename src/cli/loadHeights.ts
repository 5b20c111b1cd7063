import { open, type FileHandle } from "node:fs/promises";
import type { TimeOEvent } from "../event/event";
import { heightsInWords } from "../formats/heights/heightsInWords";
import type { HeightsFile } from "../formats/heights/openTiff";
import { readHeights } from "../formats/heights/readHeights";
import { printMessage } from "./terminal/print";

async function contentOf(file: FileHandle): Promise<HeightsFile["content"]> {
  const { size } = await file.stat();
  async function read(from: number, to: number): Promise<ArrayBuffer> {
    const piece = new Uint8Array(Math.max(0, Math.min(to, size) - from));
    await file.read(piece, 0, piece.length, from);
    return piece.buffer;
  }
  return { slice: (from, to) => ({ arrayBuffer: () => read(from, to) }) };
}

/** The event with the heights of a GeoTIFF, in place of any that it had. */
export async function loadHeights(path: string, event: TimeOEvent): Promise<TimeOEvent> {
  const file = await open(path);
  try {
    const heights = await readHeights({ name: path, content: await contentOf(file) }, event);
    printMessage(`note: ${path}: ${heightsInWords(heights)}`);
    return { ...event, heights };
  } finally {
    await file.close();
  }
}
