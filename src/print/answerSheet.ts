import { outlookOf } from "../insight/likely/outlook";
import type { SpareRoute } from "../insight/likely/spareRoute";
import type { MeasuredLegs } from "../legs/legTable";
import { pointsOf } from "../report/controlWords";
import { outlookInWords, spareExplanation } from "../report/likelyWords";
import { controlsLeftOut, routeRows } from "../report/routeRows";
import { routeNotes } from "../report/routeWords";
import { proofInWords, scoreInWords, titleOf } from "../report/sheetWords";
import { isPlain, scoringOf } from "../rules/race";
import type { Solution } from "../rules/solution";
import { drawRules } from "./drawRules";
import { drawTimeline } from "./drawTimeline";
import { drawMapPage } from "./map/drawMapPage";
import { Pages, type PrintedSheet } from "./page/Pages";
import { Table } from "./page/Table";
import { routeColumns } from "./routeColumns";
import type { SheetOrder } from "./SheetOrder";

function explanationOf(route: Solution | SpareRoute): string {
  if ("margin" in route) return spareExplanation(route);
  return route.status === "optimal"
    ? "No route scores more with the leg times given."
    : `A better route may exist, but none scores more than ${route.upperBound}.`;
}

/** The setter's sheet: the best route, or the one with time to spare, on the map, as a table and on the timeline. */
export async function answerSheet(
  order: SheetOrder,
  legs: MeasuredLegs,
  solution: Solution | SpareRoute,
): Promise<PrintedSheet> {
  const { event, course, timeStyle } = order;
  const subtitle = `Answer sheet · ${scoreInWords(event.rules, solution, timeStyle)} · ${proofInWords(solution)}`;
  const pages = await Pages.begin(order, { title: event.name, course, subtitle });
  const warnings = await drawMapPage(pages, order, { legs, route: solution });

  pages.section("Route");
  const outlook = outlookOf(event, solution);
  pages.paragraph(explanationOf(solution));
  if (outlook) pages.paragraph(outlookInWords(event, solution, outlook, timeStyle).join(" "));
  const named = routeColumns(event, solution, timeStyle);
  const columns = Object.values(named).filter((column) => column !== named.pointsAndBonus);
  const rows = routeRows(event, legs, solution, outlook);
  new Table(pages.lettering, { columns, rows }, { width: pages.body.width, size: 2.9 }).flow(pages);
  const leftOut = controlsLeftOut(event, solution).map(
    (control) => `${control.code} (${pointsOf(control)} pts)`,
  );
  pages.y += 2;
  for (const row of rows) {
    const notes = routeNotes(row).join(". ");
    const place = row.kind === "finish" ? "Finish" : row.code;
    if (notes) pages.paragraph(`${place} at ${timeStyle.format(row.depart)}: ${notes}.`, { size: 2.9 });
  }
  if (leftOut.length > 0) pages.paragraph(`Left out: ${leftOut.join(", ")}.`, { size: 2.9 });

  drawTimeline(pages, order, solution, outlook);
  // Under the plain rules, the route and the timeline have said it all.
  if (!isPlain(scoringOf(event))) drawRules(pages, order);
  return pages.finish(`${titleOf(event, course)}: answer sheet`, warnings);
}
