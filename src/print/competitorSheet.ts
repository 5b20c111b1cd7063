import { controlOrder } from "../event/controlOrder";
import type { Control, Place } from "../event/event";
import { drawMapPage } from "./map/drawMapPage";
import { inks } from "./page/inks";
import { Pages, type PrintedSheet } from "./page/Pages";
import { Table, type Column } from "./page/Table";
import type { SheetOrder } from "./SheetOrder";
import { eventSummary, rulesForRunners, windowOf } from "./sheetWords";

/** What a runner is handed: the map on the front, and the rules and the controls on the back. */
export async function competitorSheet(order: SheetOrder): Promise<PrintedSheet> {
  const { event, timeStyle } = order;
  const pages = await Pages.begin(order, { title: event.name, subtitle: eventSummary(event) });
  const warnings = await drawMapPage(pages, order);

  pages.section("Rules");
  for (const rule of rulesForRunners(event, timeStyle)) pages.paragraph(rule);
  for (const warning of warnings) pages.paragraph(warning, { size: 3.4, isBold: true });

  const described = (code: string, place?: Place): Place[] =>
    place?.description ? [{ ...place, code }] : [];
  const byCode = controlOrder(event.controls, { by: "code", direction: "ascending" });
  const rows = [
    ...described("Start", event.start),
    ...byCode.map((index) => event.controls[index]),
    ...described("Finish", event.finish),
  ];
  const columns: Column<Place & Partial<Control>>[] = [
    { title: "Control", text: ({ code }) => code, style: { isBold: true, ink: inks.purple } },
    { title: "Points", text: ({ points }) => String(points ?? ""), style: { align: "right" } },
    { title: "Window", text: (row) => windowOf(row, timeStyle) },
    { title: "Description", text: ({ description }) => description ?? "" },
  ];
  if (rows.length > 0) pages.section("Controls");
  // Smaller type lets a club night's controls fit on the back of a map that lies on its side.
  const size = rows.length * 5.7 < pages.room - 6 ? 3.4 : 2.8;
  new Table(pages.lettering, { columns, rows }, { width: pages.body.width, size }).flow(pages);
  return pages.finish(event.name, warnings);
}
