import type { TimeOEvent } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { answerSheet } from "../../print/answerSheet";
import { competitorSheet } from "../../print/competitorSheet";
import { frameFor } from "../../print/map/frame";
import type { PrintedSheet } from "../../print/page/Pages";
import { pocketCard } from "../../print/pocketCard";
import type { SheetOrder } from "../../print/SheetOrder";
import type { PrintRoutes } from "./printRoutes";
import { frameOptionsOf, type PrintSettings, type SheetKind } from "./printStore";
import { downloadPdf, framedMapOf, loadFonts } from "./sheetParts";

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
  const [fonts, map] = await Promise.all([loadFonts(), frame && framedMapOf(event, frame)]);
  const order = { ...options, ...map, event, timeStyle, fonts, hasNorthLines };
  const { bytes, notes } = await print(sheet, order, routes);
  // The label comes first, so that cutting a long name short cannot make the answers pass for the map.
  downloadPdf(bytes, `${fileLabels[sheet]} - ${event.name}`);
  return notes;
}
