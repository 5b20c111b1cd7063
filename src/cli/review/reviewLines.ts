import { formatDuration } from "../../event/times";
import type { Comparison, Review } from "../../insight/review/review";
import { courseInWords } from "../../report/courseWords";
import {
  aboutRunner,
  bestScoreInWords,
  madeUpLabel,
  orderInWords,
  runLegCells,
  type ReviewRow,
} from "../../report/reviewRows";
import { differenceInWords, lossInWords, speedInWords, standingInWords } from "../../report/reviewWords";
import { counted } from "../../report/words";
import { titleOf, type Chosen } from "../chooseCourse";
import { tableLines, type Column } from "../terminal/tableLines";

type Cell = string | number | undefined;

/** A table without the columns that are empty. */
function filledLines<Row>(
  rows: readonly Row[],
  columns: readonly (Column & { cell: (row: Row) => Cell })[],
): string[] {
  const filled = columns.filter(({ cell }) => rows.some((row) => (cell(row) ?? "") !== ""));
  return tableLines(
    filled,
    rows.map((row) => filled.map(({ cell }) => String(cell(row) ?? ""))),
  );
}

const headingOf = (chosen: Chosen): string =>
  titleOf(chosen) + (chosen.event.results?.madeUp ? ` (${madeUpLabel})` : "");
const timeOf = ({ finishTime }: ReviewRow): Cell =>
  finishTime === undefined ? undefined : formatDuration(finishTime);

function remarkOn({ standing, differs, best }: ReviewRow): string {
  const remarks = [
    standingInWords(standing),
    differs && `Official ${differs.figure} ${differs.official}`,
    best === null && "No legal route at this pace",
  ];
  return remarks.filter(Boolean).join(". ");
}

/** The ranking, then what the setter should know. */
export function rankingLines(chosen: Chosen, review: Review, rows: readonly ReviewRow[]): string[] {
  const table = filledLines(rows, [
    { title: "Place", isFigure: true, cell: ({ place }) => place },
    { title: "Name", cell: ({ result }) => result.name },
    { title: "Class", cell: ({ result }) => result.class },
    { title: "Points", isFigure: true, cell: ({ points }) => points },
    { title: "Penalty", isFigure: true, cell: ({ penalty }) => penalty || undefined },
    { title: "Score", isFigure: true, cell: ({ score }) => score },
    { title: "Time", isFigure: true, cell: timeOf },
    { title: "Factor", isFigure: true, cell: ({ factor }) => factor?.toFixed(2) },
    {
      title: "Best at pace",
      isFigure: true,
      cell: ({ best }) => (best ? bestScoreInWords(best) : undefined),
    },
    { title: "", cell: remarkOn },
  ]);
  const key = [
    "A runner takes Factor times as long as the review's leg times. The best score at that pace is proven",
    "where it is one figure. --runner NAME shows where one runner's points went.",
  ];
  const paragraphs = [
    [headingOf(chosen)],
    table,
    rows.some(({ best }) => best) ? key : [],
    courseInWords(chosen.event, review),
  ];
  return paragraphLines(paragraphs);
}

function paragraphLines(paragraphs: readonly (readonly string[])[]): string[] {
  return paragraphs.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).slice(1);
}

function comparisonParagraphs(comparison: Comparison): string[][] {
  const { best, factor, againstField, losses } = comparison;
  const proof = best.status === "optimal" ? "proven" : "not proven";
  return [
    losses.map((loss) => {
      const { title, text } = lossInWords(loss);
      return `* ${title}, ${counted(loss.points, "point")}: ${text}`;
    }),
    filledLines(runLegCells(comparison), [
      { title: "To", cell: ({ to }) => to },
      { title: "Time", isFigure: true, cell: ({ time }) => time },
      { title: "Split", isFigure: true, cell: ({ split }) => split },
      { title: "Norm", isFigure: true, cell: ({ norm }) => norm },
      { title: "Lost", isFigure: true, cell: ({ lost }) => lost },
      { title: "Points", isFigure: true, cell: ({ points }) => points },
    ]),
    [
      `Factor ${factor}: ${speedInWords(againstField)}.`,
      `The best route at that pace scores ${bestScoreInWords(best)} (${proof}), finishing at ${formatDuration(best.finishTime)}:`,
      orderInWords(best),
    ],
  ];
}

/** One runner beside the best route at their pace. */
export function runnerLines(chosen: Chosen, review: Review, row: ReviewRow): string[] {
  const { result, score, points, penalty, differs, summary, comparison } = row;
  const sum =
    row.standing === "ranked" && penalty && points !== undefined ? ` (${points} - ${penalty} late)` : "";
  const figures = [score !== undefined && `score ${score}${sum}`, timeOf(row) && `time ${timeOf(row)}`];
  const about = [...aboutRunner(review, row), ...figures].filter(Boolean).join(", ");
  return paragraphLines([
    [headingOf(chosen)],
    [result.name, `${about}.`, ...(differs ? [differenceInWords(differs)] : [])],
    [summary],
    ...(comparison ? comparisonParagraphs(comparison) : []),
  ]);
}
