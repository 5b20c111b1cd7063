import { outlookOf } from "../insight/likely/outlook";
import type { LegTable } from "../legs/legTable";
import { plannedInWords } from "../report/likelyWords";
import { routeRows } from "../report/routeRows";
import { timeLimitInWords } from "../report/rulesInWords";
import { scoreInWords } from "../report/sheetWords";
import type { ScoredRoute } from "../rules/solution";
import { inks } from "./page/inks";
import { Pages, type PrintedSheet } from "./page/Pages";
import { Table } from "./page/Table";
import { routeColumns } from "./routeColumns";
import type { SheetOrder } from "./SheetOrder";

export interface CardPlan {
  /** Such as "My plan". */
  readonly name: string;
  readonly legs: LegTable;
  readonly route: ScoredRoute;
}

const card = { width: 92, tallest: 150, padding: 3, heading: 19, line: 3.5, gap: 4 };

/** A route on a card to cut out. A long one goes on over further cards. */
export async function pocketCard(order: SheetOrder, { name, legs, route }: CardPlan): Promise<PrintedSheet> {
  const { event, timeStyle } = order;
  const pages = await Pages.begin(order);
  const width = card.width - 2 * card.padding;
  const { number, control, arrive, wait, window, points } = routeColumns(event, route, timeStyle);
  const columns = [number, control, points, arrive, wait, window];
  const outlook = outlookOf(event, route);
  const heading = card.heading + (outlook ? card.line : 0);
  const table = new Table(
    pages.lettering,
    { columns, rows: routeRows(event, legs, route, outlook) },
    { width, size: 3 },
  );
  const cardsPerPage = Math.floor((pages.body.width + card.gap) / (card.width + card.gap));

  for (let count = 0; !table.isDone; count++) {
    if (count % cardsPerPage === 0) pages.turn();
    const { pen, body } = pages;
    const left = body.x + (count % cardsPerPage) * (card.width + card.gap);
    const x = left + card.padding;
    const height = heading + table.drawPart(pen, { x, y: body.y + heading }, card.tallest - heading);
    const part = count > 0 || !table.isDone ? ` · card ${count + 1}` : "";
    pen.text(event.name, { x, y: body.y + 6.5 }, { size: 4.2, isBold: true, ink: inks.purple }, width);
    pen.text(`${name}${part}`, { x, y: body.y + 10.5 }, { size: 2.8, isBold: true }, width);
    pen.text(scoreInWords(event.rules, route, timeStyle), { x, y: body.y + 14 }, { size: 2.8 }, width);
    pen.text(`Time limit ${timeLimitInWords(event)}`, { x, y: body.y + 17.5 }, { size: 2.8 }, width);
    if (outlook)
      pen.text(
        plannedInWords(route, outlook, timeStyle),
        { x, y: body.y + 17.5 + card.line },
        { size: 2.8 },
        width,
      );
    const outline = { x: left, y: body.y, width: card.width, height: height + card.padding };
    pen.box(outline, { stroke: inks.grey, dashes: [2, 1.5] });
  }
  return pages.finish(`${event.name}: pocket card`);
}
