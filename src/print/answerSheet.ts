import type { MeasuredLegs } from "../legs/legTable";
import { controlsLeftOut, routeRows } from "../report/routeRows";
import { proofInWords, scoreInWords } from "../report/sheetWords";
import type { Solution } from "../rules/solution";
import { drawTimeline } from "./drawTimeline";
import { drawMapPage } from "./map/drawMapPage";
import { Pages, type PrintedSheet } from "./page/Pages";
import { Table } from "./page/Table";
import { routeColumns } from "./routeColumns";
import type { SheetOrder } from "./SheetOrder";

/** The setter's sheet: the best route on the map, as a table and on the timeline. */
export async function answerSheet(
  order: SheetOrder,
  legs: MeasuredLegs,
  solution: Solution,
): Promise<PrintedSheet> {
  const { event, timeStyle } = order;
  const subtitle = `Answer sheet · ${scoreInWords(solution, timeStyle)} · ${proofInWords(solution)}`;
  const pages = await Pages.begin(order, { title: event.name, subtitle });
  const warnings = await drawMapPage(pages, order, { legs, route: solution });

  pages.section("Route");
  pages.paragraph(
    solution.status === "optimal"
      ? "No route scores more with the leg times given."
      : `A better route may exist, but none scores more than ${solution.upperBound}.`,
  );
  const columns = Object.values(routeColumns(event, solution, timeStyle));
  const rows = routeRows(event, legs, solution);
  new Table(pages.lettering, { columns, rows }, { width: pages.body.width, size: 2.9 }).flow(pages);
  const leftOut = controlsLeftOut(event, solution).map(({ code, points }) => `${code} (${points} pts)`);
  pages.y += 2;
  if (leftOut.length > 0) pages.paragraph(`Left out: ${leftOut.join(", ")}.`, { size: 2.9 });

  drawTimeline(pages, order, solution);
  return pages.finish(`${event.name}: answer sheet`, warnings);
}
