import regular from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?inline";
import bold from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?inline";
import type { TimeOEvent } from "../event/event";
import { timeStyleOf } from "../event/times";
import { competitorSheet } from "../print/competitorSheet";
import type { Paper } from "../print/paper";
import { printMessage } from "./terminal/print";
import { writeOutput } from "./writeOutput";

/** The build puts each font into the script as a data URL. */
const bytesOf = (dataUrl: string): Uint8Array => Buffer.from(dataUrl.split(",")[1], "base64");

/** The competitor's sheet. A map's picture is kept by the browser, so only the overprint is drawn. */
export async function writePdf(path: string, event: TimeOEvent, size: Paper["size"]): Promise<void> {
  const { bytes, notes } = await competitorSheet({
    event,
    paper: { size, orientation: "portrait" },
    fonts: { regular: bytesOf(regular), bold: bytesOf(bold) },
    timeStyle: timeStyleOf(event.rules.startClock, true),
  });
  const mapNotes = event.map ? ["The map's picture is left out. Print from the page to include it."] : [];
  for (const note of [...notes, ...mapNotes]) printMessage(`note: ${path}: ${note}`);
  await writeOutput(path, bytes);
}
