import regular from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import bold from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import type { TimeOEvent } from "../event/event";
import { timeStyleOf } from "../event/times";
import { drawingOf } from "../formats/vector/draw/drawingOf";
import { readVectorMap } from "../formats/vector/readVectorMap";
import { competitorSheet } from "../print/competitorSheet";
import { coursesPdf } from "../print/coursesPdf";
import { frameFor, type Frame } from "../print/map/frame";
import { mapInkOf, type MapInk } from "../print/map/mapInkOf";
import type { PrintedSheet } from "../print/page/Pages";
import type { Paper } from "../print/paper";
import { runnerSheet, type RunnerOrder } from "../print/runner/runnerSheet";
import type { FramedMap } from "../print/SheetOrder";
import { runCooperatively } from "../work/runCooperatively";
import { printMessage } from "./terminal/print";
import { writeOutput } from "./writeOutput";

/** The build puts each font into the script as a data URL. */
const bytesOf = (dataUrl: string): Uint8Array => Buffer.from(dataUrl.split(",")[1], "base64");
const fonts = { regular: bytesOf(regular), bold: bytesOf(bold) };

/** The vector maps whose files came with the event. A map that is a picture takes a browser to draw, and is left out. */
async function mapOf(event: TimeOEvent, frame: Frame | undefined): Promise<FramedMap> {
  const [mapInks, notes] = [new Array<MapInk>(), new Set<string>()];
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
  return { mapInks, mapNotes: [...notes] };
}

async function writeSheet(path: string, { bytes, notes }: PrintedSheet): Promise<void> {
  for (const note of notes) printMessage(`note: ${path}: ${note}`);
  await writeOutput(path, bytes);
}

async function sheetOf(
  event: TimeOEvent,
  course: string | undefined,
  size: Paper["size"],
): Promise<PrintedSheet> {
  const paper = { size, orientation: "portrait" } as const;
  const { mapInks, mapNotes = [] } = await mapOf(event, frameFor(event, { paper }));
  const timeStyle = timeStyleOf(event.rules.startClock, true);
  const { bytes, notes } = await competitorSheet({ event, course, paper, mapInks, fonts, timeStyle });
  return { bytes, notes: [...notes, ...mapNotes] };
}

/** The competitor's sheet of each course. */
export async function writePdf(path: string, whole: TimeOEvent, size: Paper["size"]): Promise<void> {
  const sheets = whole.courses
    ? coursesPdf(whole, (event, course) => sheetOf(event, course, size))
    : sheetOf(whole, undefined, size);
  await writeSheet(path, await sheets);
}

export async function writeRunnerPdf(
  path: string,
  order: Omit<RunnerOrder, "fonts" | "mapIn">,
): Promise<void> {
  await writeSheet(path, await runnerSheet({ ...order, fonts, mapIn: (frame) => mapOf(order.event, frame) }));
}
