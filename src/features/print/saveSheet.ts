import regularAddress from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?url";
import boldAddress from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?url";
import type { MapSheet, TimeOEvent } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { runJob } from "../../jobs/runJob";
import { answerSheet } from "../../print/answerSheet";
import { competitorSheet } from "../../print/competitorSheet";
import { frameFor, type Frame } from "../../print/map/frame";
import type { MapInk } from "../../print/map/mapInkOf";
import type { PrintedSheet } from "../../print/page/Pages";
import { pocketCard } from "../../print/pocketCard";
import type { SheetOrder } from "../../print/SheetOrder";
import type { Fonts } from "../../print/text/Lettering";
import { heldAssets } from "../../storage/assets";
import { download } from "../../storage/download";
import { loadPictures, pictureAddress } from "../map/ground/pictureAddresses";
import { browserFonts } from "./browserFonts";
import { drawMapPicture } from "./drawMapPicture";
import type { PrintRoutes } from "./printRoutes";
import { frameOptionsOf, type PrintSettings, type SheetKind } from "./printStore";

async function loadFont(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error("The font could not be loaded.");
  return new Uint8Array(await response.arrayBuffer());
}

async function loadFonts(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([regularAddress, boldAddress].map(loadFont));
  return { regular, bold, spare: browserFonts() };
}

/** The dialog has told of a file that is not at hand. */
async function mapInksOf(sheets: readonly MapSheet[], frame: Frame): Promise<MapInk[]> {
  const jobs = sheets.flatMap(({ image, corners, paper }) => {
    const bytes = pictureAddress(image) && heldAssets.get(image);
    return bytes && paper ? [runJob("printedMap", { bytes, sheet: { corners, paper }, frame })] : [];
  });
  return (await Promise.all(jobs)).filter((ink) => ink !== undefined);
}

interface SheetRequest {
  readonly event: TimeOEvent;
  readonly settings: PrintSettings;
  readonly routes: PrintRoutes;
  readonly timeStyle: TimeStyle;
}

const fileLabels: Record<SheetKind, string> = { competitor: "Map", answer: "Answers", card: "Card" };

function print(
  sheet: SheetKind,
  order: SheetOrder,
  { best, card, whyNoBest }: PrintRoutes,
): Promise<PrintedSheet> {
  if (sheet === "competitor") return competitorSheet(order);
  if (sheet === "answer" && best) return answerSheet(order, best.legs, best.solution);
  if (sheet === "card" && card) return pocketCard(order, card);
  throw new Error(whyNoBest);
}

/** Hands the browser the PDF, and returns the notes on it. This file loads the PDF library. */
export async function saveSheet({
  event,
  settings,
  routes,
  timeStyle,
}: SheetRequest): Promise<readonly string[]> {
  const { sheet, hasNorthLines } = settings;
  const options = frameOptionsOf(event, settings);
  const frame = sheet === "card" ? undefined : frameFor(event, options);
  await loadPictures(event.map);
  const sheets = event.map?.sheets ?? [];
  const [fonts, mapPicture, mapInks] = await Promise.all([
    loadFonts(),
    frame && drawMapPicture(sheets, frame),
    frame && mapInksOf(sheets, frame),
  ]);
  const { bytes, notes } = await print(
    sheet,
    { ...options, event, timeStyle, fonts, mapPicture, mapInks, hasNorthLines },
    routes,
  );
  // The label comes first, so that cutting a long name short cannot make the answers pass for the map.
  download(
    new Blob([bytes.slice()], { type: "application/pdf" }),
    `${fileLabels[sheet]} - ${event.name}`,
    "pdf",
  );
  return notes;
}
