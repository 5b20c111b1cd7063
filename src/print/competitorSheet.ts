import { controlOrder } from "../event/controlOrder";
import type { Control, Place } from "../event/event";
import { windowOf } from "../report/routeWords";
import { eventSummary, rulesForRunners } from "../report/sheetWords";
import { drawMapPage } from "./map/drawMapPage";
import { inks } from "./page/inks";
import { Pages, type PrintedSheet } from "./page/Pages";
import { Table, type Column } from "./page/Table";
import type { SheetOrder } from "./SheetOrder";

const blockGap = 6;
const roomy = { size: 3.4, rowHeight: 5.7 };
const compactSize = 2.7;
/** Letters that half of an upright page has room for. */
const shortDescription = 24;

/** Two blocks, then smaller type, keep the controls on the back of the map for as long as they can. */
function tableLayout(
  rows: readonly Place[],
  { body, room }: Pages,
): { blocks: number; width: number; size: number } {
  const fitsIn = (blocks: number): boolean => (Math.ceil(rows.length / blocks) + 1) * roomy.rowHeight < room;
  const canSplit =
    body.width > body.height || rows.every(({ description = "" }) => description.length <= shortDescription);
  const blocks = !fitsIn(1) && canSplit ? 2 : 1;
  const width = (body.width - (blocks - 1) * blockGap) / blocks;
  return { blocks, width, size: fitsIn(blocks) ? roomy.size : compactSize };
}

/** What a runner is handed: the map on the front, and the rules and the controls on the back. */
export async function competitorSheet(order: SheetOrder): Promise<PrintedSheet> {
  const { event, timeStyle } = order;
  const pages = await Pages.begin(order, { title: event.name, subtitle: eventSummary(event, timeStyle) });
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
  const { blocks, ...look } = tableLayout(rows, pages);
  new Table(pages.lettering, { columns, rows }, look).flow(pages, blocks);
  return pages.finish(event.name, warnings);
}
