import type { TimeOEvent } from "../../event/event";
import { positionsOf } from "../../event/places";
import { timeStyleOf } from "../../event/times";
import type { Comparison, Review } from "../../insight/review/review";
import {
  aboutRunner,
  bestScoreInWords,
  madeUpLabel,
  orderInWords,
  runLegCells,
} from "../../report/reviewRows";
import { comparisonInWords, differenceInWords, lossInWords, speedInWords } from "../../report/reviewWords";
import { endInWords } from "../../report/routeWords";
import { titleOf } from "../../report/sheetWords";
import { counted, signed } from "../../report/words";
import { isPlain, scoringOf } from "../../rules/race";
import { drawRules } from "../drawRules";
import type { Frame } from "../map/frame";
import { inks } from "../page/inks";
import { Pages, type PrintedSheet } from "../page/Pages";
import { margin, type Paper } from "../paper";
import type { FramedMap } from "../SheetOrder";
import type { Fonts, TextStyle } from "../text/Lettering";
import { wrapText } from "../text/wrapText";
import { comparisonFrame, comparisonMapNotes, drawComparisonMap, keyHeight } from "./drawComparisonMap";
import { fitRunLegs } from "./fitRunLegs";

export interface RunnerOrder {
  readonly event: TimeOEvent;
  /** The name of the course that `event` is, where there are several. */
  readonly course?: string;
  readonly review: Review;
  readonly comparison: Comparison;
  readonly size: Paper["size"];
  readonly fonts: Fonts;
  /** The frame is known only once the text has taken its room. */
  readonly mapIn: (frame: Frame) => Promise<FramedMap>;
}

const leading = 1.3;
const small = { size: 2.6, ink: inks.grey };
const title = { size: 3.4, isBold: true };
/** The legs get smaller letters to leave the map its usual height, and are cut short to leave it its least. */
const mapHeights = { usual: 115, least: 60 };
/** Between the parts of the page. */
const air = 3;

/** Text whose height is known before it is drawn. */
interface Passage {
  readonly lines: readonly string[];
  readonly style: TextStyle;
}

/** Each has a most of lines, so that all of them together leave room for the map and the legs. */
function passage(
  { lettering, body }: Pages,
  text: string,
  style: TextStyle,
  lines: number,
  indent = 0,
): Passage {
  return { lines: wrapText(lettering, text, style, { width: body.width - indent, lines }), style };
}

const heightOf = ({ lines, style }: Passage): number => lines.length * style.size * leading;

function write(pages: Pages, { lines, style }: Passage, indent = 0): void {
  for (const line of lines) {
    pages.pen.text(line, { x: pages.body.x + indent, y: pages.y + style.size }, style);
    pages.y += style.size * leading;
  }
}

function drawHeading(
  pages: Pages,
  { event, course, review, comparison: { ranked, againstField } }: RunnerOrder,
): void {
  const { name } = ranked.result;
  const fitting = pages.body.width / pages.lettering.widthOf(name, { size: 1, isBold: true });
  const style = { size: Math.max(4, Math.min(7, fitting)), isBold: true, ink: inks.purple };
  if (event.results?.madeUp) write(pages, passage(pages, `${madeUpLabel}: nobody ran this.`, title, 1));
  write(pages, passage(pages, name, style, 3));
  write(pages, passage(pages, event.name, title, 2));
  if (course) write(pages, passage(pages, `Course: ${course}`, title, 1));
  const about = [...aboutRunner(review, ranked), speedInWords(againstField)];
  write(pages, passage(pages, about.join(" · "), { size: 3.2 }, 2));
}

/** A runner's times count from their own start. */
const elapsed = timeStyleOf(undefined, false);

function drawScores(
  pages: Pages,
  { event: { rules }, comparison: { ranked, run, best } }: RunnerOrder,
): void {
  const { pen, body, y } = pages;
  const proof = best.status === "optimal" ? "proven" : "not proven";
  const cards = [
    [
      ranked.standing === "ranked" ? "Score" : "Score, had it counted",
      signed(run.score),
      endInWords(rules, run, elapsed),
    ],
    [`Best at this pace, ${proof}`, bestScoreInWords(best), endInWords(rules, best, elapsed)],
  ];
  const [width, height] = [(body.width - air) / 2, 13];
  cards.forEach(([label, figure, detail], index) => {
    const x = body.x + index * (width + air);
    const large = { size: figure.length > 10 ? 4.5 : 7, isBold: true, align: "right" } as const;
    const room = width - 8 - pages.lettering.widthOf(figure, large);
    pen.box({ x, y, width, height }, { fill: inks.stripe });
    pen.text(label, { x: x + 3, y: y + 5.4 }, title, room);
    pen.text(detail, { x: x + 3, y: y + 10.4 }, { size: 2.6 }, width - 6);
    pen.text(figure, { x: x + width - 3, y: y + 7.2 }, large);
  });
  pages.y += height;
}

function drawFindings(pages: Pages, comparison: Comparison): void {
  const { losses, ranked } = comparison;
  write(pages, passage(pages, comparisonInWords(comparison), { size: 3.6 }, 4));
  if (ranked.differs) write(pages, passage(pages, differenceInWords(ranked.differs), { size: 3 }, 1));
  if (losses.length === 0) return;
  pages.y += air / 2;
  write(pages, passage(pages, "Where the points went", title, 1));
  const indent = 12;
  for (const loss of losses) {
    const [words, style] = [lossInWords(loss), { size: 3 }];
    const at = { x: pages.body.x + indent - 3, y: pages.y + style.size };
    pages.pen.text(String(loss.points), at, { ...style, isBold: true, align: "right" });
    write(pages, passage(pages, `${words.title}: ${words.text}`, style, 2, indent), indent);
  }
}

const legsExplained =
  "Norm is what a leg takes at this runner's pace, and Lost marks a leg far slower than that. Between two punches a line shows the estimated way, unless it is a GPS track. A proof holds for the leg times of this review.";

/**
 * One runner beside the best route at their pace, always on one page. What has no room is named at its foot.
 * Rules beyond the plain ones follow on its back.
 */
export async function runnerSheet(order: RunnerOrder): Promise<PrintedSheet> {
  const { event, course, review, comparison, size, fonts, mapIn } = order;
  const paper = { size, orientation: "portrait" } as const;
  const pages = await Pages.begin({ paper, fonts });
  const { body, lettering } = pages;
  pages.turn();
  pages.y = margin;
  drawHeading(pages, order);
  pages.y += air;
  drawScores(pages, order);
  pages.y += air;
  drawFindings(pages, comparison);
  pages.y += air;

  const bestOrder = `Best route: ${orderInWords(comparison.best)}`;
  const closing = [
    passage(pages, bestOrder, { size: bestOrder.length > 600 ? 2.2 : 3, ink: inks.route }, 12),
    passage(pages, legsExplained, small, 2),
  ];
  const notes = comparisonMapNotes(event, comparison);
  const legs = review.splits?.legs;
  const hasMap = legs !== undefined && positionsOf(event).length > 0;
  // The notes are known only at the end. They have two lines here, and the foot of the page for a third.
  const room =
    pages.room - closing.reduce((sum, each) => sum + heightOf(each), 2 * air + 2 * small.size * leading);
  const beside = (mapHeight: number): number => room - (hasMap ? mapHeight + keyHeight + air : 0);
  const rows = runLegCells(comparison);
  const table = fitRunLegs(
    lettering,
    rows,
    { ...body, height: beside(mapHeights.least) },
    beside(mapHeights.usual),
  );
  if (hasMap) {
    const box = { ...body, y: pages.y, height: beside(0) - table.height };
    const compared = { event, legs, comparison };
    const frame = comparisonFrame(compared, paper, box);
    notes.push(...(await drawComparisonMap(pages, compared, frame, await mapIn(frame))));
    pages.y += box.height + keyHeight + air;
  }
  table.draw(pages.pen, { x: body.x, y: pages.y });
  if (table.leftOut > 0)
    notes.unshift(
      `The page has no room for the last ${counted(table.leftOut, "leg")}. The review's CSV has every punch.`,
    );
  pages.y += table.height;
  for (const each of closing) {
    pages.y += air / 2;
    write(pages, each);
  }
  write(pages, passage(pages, [...notes, ...lettering.notes].join(" "), { size: small.size }, 4));
  if (!isPlain(scoringOf(event))) {
    pages.turn();
    drawRules(pages, { event, course, timeStyle: elapsed });
  }
  return pages.finish(`${titleOf(event, course)}: ${comparison.ranked.result.name}`, notes);
}
