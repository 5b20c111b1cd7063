import { eventSummary, titleOf } from "../report/sheetWords";
import { drawRules } from "./drawRules";
import { drawMapPage } from "./map/drawMapPage";
import { Pages, type PrintedSheet } from "./page/Pages";
import type { SheetOrder } from "./SheetOrder";

/** What a runner is handed: the map on the front, and the rules and the controls on the back. */
export async function competitorSheet(order: SheetOrder): Promise<PrintedSheet> {
  const { event, course, timeStyle } = order;
  const subtitle = eventSummary(event, timeStyle);
  const pages = await Pages.begin(order, { title: event.name, course, subtitle });
  const warnings = await drawMapPage(pages, order);
  drawRules(pages, order, warnings);
  return pages.finish(titleOf(event, course), warnings);
}
