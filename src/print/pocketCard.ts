import { outlookOf } from "../insight/likely/outlook";
import type { LegTable } from "../legs/legTable";
import { plannedInWords } from "../report/likelyWords";
import { routeRows } from "../report/routeRows";
import { timeLimitInWords } from "../report/rulesInWords";
import {
  controlsForRunners,
  groupsForRunners,
  rulesForRunners,
  scoreInWords,
  titleOf,
} from "../report/sheetWords";
import { isPlain, scoringOf } from "../rules/race";
import type { ScoredRoute } from "../rules/solution";
import { inks } from "./page/inks";
import { Pages, type PrintedSheet } from "./page/Pages";
import type { Pen } from "./page/Pen";
import { Table } from "./page/Table";
import { routeColumns } from "./routeColumns";
import type { SheetOrder } from "./SheetOrder";
import { wrapText } from "./text/wrapText";

export interface CardPlan {
  /** Such as "My plan". */
  readonly name: string;
  readonly legs: LegTable;
  readonly route: ScoredRoute;
}

/** What is drawn on as many cards as it takes. */
type Filling = Pick<Table<never>, "isDone" | "drawPart">;

const card = { width: 92, tallest: 150, padding: 3, name: 6.5, heading: 8.5, line: 3.5, gap: 4 };
const width = card.width - 2 * card.padding;
const small = { size: 2.8 };

/** The rules, the groups and every control with every window. */
function rulesFilling({ lettering }: Pages, { event, course, timeStyle }: SheetOrder): Filling {
  const hanging = 3;
  const lines = [
    ...rulesForRunners(event, timeStyle, course),
    ...groupsForRunners(event),
    ...controlsForRunners(event, timeStyle),
  ].flatMap((paragraph) =>
    wrapText(lettering, paragraph, small, { width: width - hanging, lines: Infinity }).map((text, index) => ({
      text,
      indent: index > 0 ? hanging : 0,
    })),
  );
  return {
    get isDone() {
      return lines.length === 0;
    },
    drawPart(pen: Pen, { x, y }, room) {
      const part = lines.splice(0, Math.floor(room / card.line));
      part.forEach(({ text, indent }, index) =>
        pen.text(text, { x: x + indent, y: y + (index + 1) * card.line }, small),
      );
      return part.length * card.line;
    },
  };
}

/** A route on a card to cut out. A long one goes on over further cards, and so do rules beyond the plain ones. */
export async function pocketCard(order: SheetOrder, { name, legs, route }: CardPlan): Promise<PrintedSheet> {
  const { event, course, timeStyle } = order;
  const pages = await Pages.begin(order);
  const cardsPerPage = Math.floor((pages.body.width + card.gap) / (card.width + card.gap));
  let drawn = 0;

  function drawCards(title: string, facts: readonly string[], filling: Filling): void {
    for (let count = 0; !filling.isDone; count++, drawn++) {
      if (drawn % cardsPerPage === 0) pages.turn();
      const { pen, body } = pages;
      const left = body.x + (drawn % cardsPerPage) * (card.width + card.gap);
      const x = left + card.padding;
      const above = course ? [course] : [];
      const heading = card.heading + (above.length + 1 + facts.length) * card.line;
      const height = heading + filling.drawPart(pen, { x, y: body.y + heading }, card.tallest - heading);
      const part = count > 0 || !filling.isDone ? ` · card ${count + 1}` : "";
      pen.text(
        event.name,
        { x, y: body.y + card.name },
        { size: 4.2, isBold: true, ink: inks.purple },
        width,
      );
      [...above, title + part, ...facts].forEach((line, index) => {
        const y = body.y + card.name + 0.5 + (index + 1) * card.line;
        pen.text(line, { x, y }, { ...small, isBold: index <= above.length }, width);
      });
      const outline = { x: left, y: body.y, width: card.width, height: height + card.padding };
      pen.box(outline, { stroke: inks.grey, dashes: [2, 1.5] });
    }
  }

  const { number, control, arrive, wait, window, pointsAndBonus } = routeColumns(event, route, timeStyle);
  const columns = [number, control, pointsAndBonus, arrive, wait, window];
  const outlook = outlookOf(event, route);
  const rows = routeRows(event, legs, route, outlook);
  const facts = [
    scoreInWords(event.rules, route, timeStyle),
    `Time limit ${timeLimitInWords(event)}`,
    ...(outlook ? [plannedInWords(route, outlook, timeStyle)] : []),
  ];
  drawCards(name, facts, new Table(pages.lettering, { columns, rows }, { width, size: 3 }));
  if (!isPlain(scoringOf(event))) drawCards("Rules and controls", [], rulesFilling(pages, order));
  return pages.finish(`${titleOf(event, course)}: pocket card`);
}
