import type { Seconds } from "../event/event";
import type { Point } from "../geo/plane";
import type { Outlook } from "../insight/likely/outlook";
import { axisEnd, axisTicks, shareOfAxis } from "../report/timeAxis";
import { layOutTimeline, type TimelineLayout } from "../report/timelineLayout";
import type { ScoredRoute } from "../rules/solution";
import { hasWindow, spellsOf } from "../rules/windows";
import { inks } from "./page/inks";
import type { Pages } from "./page/Pages";
import type { SheetOrder } from "./SheetOrder";

const rowHeight = 3.8;
const rulerHeight = 6;
const codeWidth = 20;
const small = { size: 2.7 };
const key =
  "Bars are windows, dots are punches, thick orange lines are waits. The dashed line is the time limit.";
const likelyKey = "The bracket at the finish is its likely range, and ! marks a window at risk.";

interface Part extends TimelineLayout {
  readonly outlook: Outlook | undefined;
  readonly first: number;
  readonly count: number;
  readonly end: Seconds;
}

function drawPart({ pen, body, y }: Pages, { event, timeStyle }: SheetOrder, part: Part): void {
  const { rows, stops, first, count, end, outlook } = part;
  const plot = {
    x: body.x + codeWidth,
    y: y + rulerHeight,
    width: body.width - codeWidth - 6,
    height: count * rowHeight,
  };
  const at = (moment: Seconds, row: number): Point => ({
    x: plot.x + shareOfAxis(moment, end) * plot.width,
    y: plot.y + (row - first + 0.5) * rowHeight,
  });
  const upright = (moment: Seconds): Point[] => [at(moment, first - 0.5), at(moment, first + count - 0.5)];

  rows.slice(first, first + count).forEach(({ code, control, isOnRoute }, index) => {
    const middle = at(0, first + index).y;
    const stripe = { x: body.x, y: middle - rowHeight / 2, width: codeWidth + plot.width, height: rowHeight };
    if (index % 2 === 0) pen.box(stripe, { fill: inks.stripe });
    const style = { ...small, isBold: isOnRoute, ink: isOnRoute ? inks.black : inks.grey };
    pen.text(code, { x: body.x + 1, y: middle + 1 }, style, codeWidth - 3);
    if (!control || !hasWindow(control)) return;
    const spells = spellsOf(control);
    const isSameValue = spells.every(({ points }) => points === spells[0].points);
    for (const { opens, closes, points } of spells) {
      const [left, right] = [at(opens, first).x, at(Math.min(closes, end), first).x];
      const bar = { x: left, y: middle - 1.3, width: Math.max(0.4, right - left), height: 2.6 };
      pen.box(bar, { fill: inks.palePurple, ...(!isSameValue && { stroke: inks.white, width: 0.2 }) });
      const [value, tiny] = [String(points), { size: 2.2 }];
      if (!isSameValue && pen.lettering.widthOf(value, tiny) + 1 < bar.width)
        pen.text(value, { x: left + 0.5, y: middle + 0.8 }, tiny);
    }
    if (outlook?.windowsAtRisk.includes(code)) {
      const punch = stops.findLast((stop) => stop.code === code && stop.kind === "punch");
      const used = spells.find(({ closes }) => closes >= (punch?.depart ?? 0));
      const { x } = at(Math.min(used?.closes ?? end, end), first);
      pen.text("!", { x: x + 0.8, y: middle + 1.1 }, { size: 3.2, isBold: true });
    }
  });
  for (const tick of axisTicks(end, plot.width, 16)) {
    pen.line(upright(tick), { stroke: inks.rule, width: 0.1 });
    pen.text(
      timeStyle.format(tick),
      { x: at(tick, first).x, y: plot.y - 1.5 },
      { ...small, align: "centre" },
    );
  }
  pen.line(upright(event.rules.timeLimit), { stroke: inks.black, width: 0.35, dashes: [1.5, 1] });

  pen.within({ ...plot, x: body.x, width: body.width }, () => {
    pen.line(
      stops.flatMap(({ arrive, depart, row }) => [at(arrive, row), at(depart, row)]),
      { stroke: inks.route, width: 0.45 },
    );
    for (const { arrive, depart, row, kind } of stops) {
      if (kind === "finish" && outlook) {
        const { from, to } = outlook.likelyFinish;
        const tip = (moment: Seconds): Point[] => [at(moment, row - 0.35), at(moment, row + 0.35)];
        for (const line of [tip(from), [at(from, row), at(to, row)], tip(to)])
          pen.line(line, { stroke: inks.route, width: 0.3 });
      }
      if (depart > arrive) pen.line([at(arrive, row), at(depart, row)], { stroke: inks.wait, width: 1.2 });
      const fill = kind === "punch" ? inks.route : inks.white;
      pen.circle({ ...at(depart, row), radius: 0.8 }, { fill, stroke: inks.route, width: 0.3 });
    }
  });
}

/** A bar for each window with the route stepping through them, on as many pages as it takes. */
export function drawTimeline(
  pages: Pages,
  order: SheetOrder,
  route: ScoredRoute,
  outlook: Outlook | undefined,
): void {
  const layout = layOutTimeline(order.event, route.visits);
  const end = axisEnd(order.event, Math.max(route.finishTime, outlook?.likelyFinish.to ?? 0));
  const whole = layout.rows.length * rowHeight + rulerHeight + (outlook ? 9 : 5);
  pages.section("Timeline", whole + 10 < pages.body.height ? whole : 60);
  pages.paragraph(outlook ? `${key} ${likelyKey}` : key, { ...small, ink: inks.grey });
  for (let first = 0; first < layout.rows.length;) {
    if (first > 0) pages.turn();
    const count = Math.min(layout.rows.length - first, Math.floor((pages.room - rulerHeight) / rowHeight));
    drawPart(pages, order, { ...layout, first, count, end, outlook });
    pages.y += rulerHeight + count * rowHeight;
    first += count;
  }
}
