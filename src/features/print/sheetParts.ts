// What the browser supplies to every sheet.
import regularAddress from "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf?url";
import boldAddress from "@expo-google-fonts/roboto/700Bold/Roboto_700Bold.ttf?url";
import type { MapSheet, TimeOEvent } from "../../event/event";
import { runJob } from "../../jobs/runJob";
import type { Frame } from "../../print/map/frame";
import type { MapInk } from "../../print/map/mapInkOf";
import type { FramedMap } from "../../print/SheetOrder";
import type { Fonts } from "../../print/text/Lettering";
import { heldAssets } from "../../storage/assets";
import { download } from "../../storage/download";
import { loadPictures, missingPictureNote, pictureAddress } from "../map/ground/pictureAddresses";
import { browserFonts } from "./browserFonts";
import { drawMapPicture } from "./drawMapPicture";

async function loadFont(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error("The font could not be loaded.");
  return new Uint8Array(await response.arrayBuffer());
}

export async function loadFonts(): Promise<Fonts> {
  const [regular, bold] = await Promise.all([regularAddress, boldAddress].map(loadFont));
  return { regular, bold, spare: browserFonts() };
}

async function mapInksOf(sheets: readonly MapSheet[], frame: Frame): Promise<MapInk[]> {
  const jobs = sheets.flatMap(({ image, corners, paper }) => {
    const bytes = pictureAddress(image) && heldAssets.get(image);
    return bytes && paper ? [runJob("printedMap", { bytes, sheet: { corners, paper }, frame })] : [];
  });
  return (await Promise.all(jobs)).filter((ink) => ink !== undefined);
}

export async function framedMapOf({ map }: TimeOEvent, frame: Frame): Promise<FramedMap> {
  await loadPictures(map);
  const sheets = map?.sheets ?? [];
  const [mapPicture, mapInks] = await Promise.all([drawMapPicture(sheets, frame), mapInksOf(sheets, frame)]);
  const missing = map && missingPictureNote(map);
  return { mapPicture, mapInks, mapNotes: missing ? [missing] : [] };
}

export function downloadPdf(bytes: Uint8Array, title: string): void {
  download(new Blob([bytes.slice()], { type: "application/pdf" }), title, "pdf");
}
