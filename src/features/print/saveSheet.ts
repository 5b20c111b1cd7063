import { courseEvent } from "../../event/courses";
import type { TimeOEvent } from "../../event/event";
import { timeStyleOf } from "../../event/times";
import type { GroundWays } from "../../legs/groundWays";
import { buildLegTable, type MeasuredLegs } from "../../legs/legTable";
import { answerSheet } from "../../print/answerSheet";
import { competitorSheet } from "../../print/competitorSheet";
import { coursesPdf } from "../../print/coursesPdf";
import { frameFor } from "../../print/map/frame";
import type { PrintedSheet } from "../../print/page/Pages";
import { pocketCard } from "../../print/pocketCard";
import type { SheetOrder } from "../../print/SheetOrder";
import { courseRoutes } from "./courseRoutes";
import type { PrintRoutes } from "./printRoutes";
import { frameOptionsOf, hasSeveralCourses, type PrintSettings, type SheetKind } from "./printStore";
import { downloadPdf, framedMapOf, loadFonts } from "./sheetParts";

interface SheetRequest {
  readonly whole: TimeOEvent;
  /** The name of the open course, to which `routes` belong. */
  readonly course: string | undefined;
  /** Over the ground, for the whole event. */
  readonly ways: GroundWays;
  readonly settings: PrintSettings;
  readonly routes: PrintRoutes;
  readonly wantsClock: boolean;
  /** Gives the PDF up. */
  readonly signal: AbortSignal;
  /** Told of each course that is begun, where all are printed. */
  readonly onCourse: (name: string | undefined) => void;
}

const fileLabels: Record<SheetKind, string> = { competitor: "Map", answer: "Answers", card: "Card" };

/** Undefined where the sheet lacks its route. */
function print(
  sheet: SheetKind,
  order: SheetOrder,
  { best, card }: PrintRoutes,
): Promise<PrintedSheet> | undefined {
  if (sheet === "competitor") return competitorSheet(order);
  if (sheet === "answer") return best && answerSheet(order, best.legs, best.solution);
  return card && pocketCard(order, card);
}

/** Hands the browser the PDF, and returns the notes on it. This file loads the PDF library. */
export async function saveSheet(request: SheetRequest): Promise<readonly string[]> {
  const { whole, course: open, ways, settings, routes, wantsClock, signal, onCourse } = request;
  const { sheet, hasNorthLines } = settings;
  const fonts = await loadFonts();

  async function orderFor(event: TimeOEvent, course: string | undefined): Promise<SheetOrder> {
    const options = frameOptionsOf(event, settings);
    const frame = sheet === "card" ? undefined : frameFor(event, options);
    const map = frame && (await framedMapOf(event, frame));
    const timeStyle = timeStyleOf(event.rules.startClock, wantsClock);
    return { ...options, ...map, event, course, timeStyle, fonts, hasNorthLines };
  }

  async function printOpen(): Promise<PrintedSheet> {
    const printed = print(sheet, await orderFor(courseEvent(whole, open), open), routes);
    if (!printed) throw new Error(routes.whyNoBest);
    return printed;
  }

  function printAll(): Promise<PrintedSheet> {
    let wholeLegs: MeasuredLegs | undefined;
    return coursesPdf(whole, async (event, course) => {
      signal.throwIfAborted();
      onCourse(course);
      const order = await orderFor(event, course);
      const ready = print(sheet, order, course === open ? routes : { whyNoBest: "" });
      if (ready) return ready;
      const found = await courseRoutes(event, (wholeLegs ??= buildLegTable(whole, ways)), signal);
      return print(sheet, order, found) ?? `${found.whyNoBest} The course is left out of the PDF.`;
    });
  }

  const isAll = settings.isAllCourses && hasSeveralCourses(whole);
  const { bytes, notes } = await (isAll ? printAll() : printOpen());
  if (isAll) signal.throwIfAborted();
  // The label comes first, so that cutting a long name short cannot make the answers pass for the map.
  downloadPdf(
    bytes,
    [fileLabels[sheet], isAll ? "All courses" : open, whole.name].filter(Boolean).join(" - "),
  );
  return notes;
}
