import regular from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import bold from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import type { TimeOEvent } from "../event/event";
import { timeStyleOf } from "../event/times";
import { drawingOf } from "../formats/vector/draw/drawingOf";
import { readVectorMap } from "../formats/vector/readVectorMap";
import { competitorSheet } from "../print/competitorSheet";
import { frameFor } from "../print/map/frame";
import { mapInkOf, type MapInk } from "../print/map/mapInkOf";
import type { Paper } from "../print/paper";
import { runCooperatively } from "../work/runCooperatively";
import { printMessage } from "./terminal/print";
import { writeOutput } from "./writeOutput";

/** The build puts each font into the script as a data URL. */
const bytesOf = (dataUrl: string): Uint8Array => Buffer.from(dataUrl.split(",")[1], "base64");

/** The vector maps whose files came with the event, and what to say of the sheets that are left out. */
async function mapOf(event: TimeOEvent, paper: Paper): Promise<{ mapInks: MapInk[]; notes: Set<string> }> {
  const [mapInks, notes, frame] = [new Array<MapInk>(), new Set<string>(), frameFor(event, { paper })];
  for (const { image, corners, paper: part } of event.map?.sheets ?? []) {
    const bytes = event.pictures?.get(image);
    if (!part) {
      notes.add("The map's picture is left out. Print from the page to include it.");
    } else if (!bytes) {
      notes.add("The map is left out, as its file did not come with the event. Give it with --map.");
    } else if (frame) {
      const drawing = await runCooperatively(drawingOf(await runCooperatively(readVectorMap(bytes))));
      const ink = await runCooperatively(mapInkOf(drawing, { corners, paper: part }, frame));
      if (ink) mapInks.push(ink);
      else notes.add("The map lies outside the frame.");
    }
  }
  return { mapInks, notes };
}

/** The competitor's sheet. A map that is a picture takes a browser to draw, and is left out. */
export async function writePdf(path: string, event: TimeOEvent, size: Paper["size"]): Promise<void> {
  const paper = { size, orientation: "portrait" } as const;
  const map = await mapOf(event, paper);
  const { bytes, notes } = await competitorSheet({
    event,
    paper,
    mapInks: map.mapInks,
    fonts: { regular: bytesOf(regular), bold: bytesOf(bold) },
    timeStyle: timeStyleOf(event.rules.startClock, true),
  });
  for (const note of [...notes, ...map.notes]) printMessage(`note: ${path}: ${note}`);
  await writeOutput(path, bytes);
}
