import type { TimeOEvent } from "../../event/event";
import type { LossKind, Review } from "../../insight/review/review";
import { madeUpLabel, type ReviewRow } from "../../report/reviewRows";
import { differenceInWords, standingInWords } from "../../report/reviewWords";
import { spanOf, windowsOf } from "../../rules/windows";
import { spreadsheetTime } from "../table/cellTimes";
import { csvText, time, type Cell } from "./csvText";

/** Each is a file of its own, so that each is one table that can be sorted and filtered. */
export type ReviewTable = "runners" | "controls" | "legs";

type Column<Row> = readonly [title: string, cell: (row: Row) => Cell];

/** The label is a column, so that it stays with a row that is copied. */
function tableOf<Row>(event: TimeOEvent, rows: readonly Row[], given: readonly Column<Row>[]): string {
  const columns = event.results?.madeUp ? [["note", () => madeUpLabel] as const, ...given] : given;
  return csvText(
    columns.map(([title]) => title),
    rows.map((row) => columns.map(([, cell]) => cell(row))),
  );
}

const lossTitles: Record<LossKind, string> = {
  choice: "lost to choice of controls",
  order: "lost to order",
  "slow-legs": "lost to slow legs",
  lateness: "lost to lateness",
  windows: "lost to windows",
  bonuses: "lost to bonuses",
};

const lossColumns = Object.entries(lossTitles).map(([kind, title]): Column<ReviewRow> => [
  title,
  ({ comparison }) =>
    comparison?.losses.reduce((sum, loss) => sum + (loss.kind === kind ? loss.points : 0), 0),
]);

function punchesOf({ result: { punches } }: ReviewRow): Cell {
  return punches
    ?.map((punch) => `${punch.code} (${punch.time === undefined ? "no time" : spreadsheetTime(punch.time)})`)
    .join(", ");
}

const runnerColumns: readonly Column<ReviewRow>[] = [
  ["place", ({ place }) => place],
  ["name", ({ result }) => result.name],
  ["club", ({ result }) => result.club],
  ["class", ({ result }) => result.class],
  ["place in class", ({ result, placeInClass }) => (result.class ? placeInClass : undefined)],
  ["standing", ({ standing }) => standingInWords(standing)],
  ["score", ({ score }) => score],
  ["points", ({ points }) => points],
  ["bonus", ({ run }) => run?.bonus],
  ["penalty", ({ penalty }) => penalty],
  ["time (h:mm:ss)", ({ finishTime }) => time(finishTime)],
  ...(["place", "score", "points", "penalty"] as const).map((figure): Column<ReviewRow> => [
    `official ${figure}`,
    ({ result }) => result.official?.[figure],
  ]),
  ["differs", ({ differs }) => differs && differenceInWords(differs)],
  ["factor", ({ factor }) => factor],
  ["best at pace", ({ best }) => best?.score],
  ["proven", ({ best }) => (best ? (best.status === "optimal" ? "yes" : "no") : undefined)],
  ["best at most", ({ best }) => best?.upperBound],
  ["points lost", ({ comparison }) => comparison?.gap],
  ...lossColumns,
  ["summary", ({ summary }) => summary],
  ["punches", punchesOf],
];

/** How many came to each control. */
function writeVisitsCsv(event: TimeOEvent, { controls }: Review): string {
  const points = new Map(event.controls.map((control) => [control.code, spanOf(windowsOf(control)).points]));
  return tableOf(event, controls, [
    ["code", ({ code }) => code],
    ["points", ({ code }) => points.get(code)],
    ["visits", ({ visits }) => visits],
    ["scored", ({ scored }) => scored],
  ]);
}

/** How many ran each leg, and how long it took them. */
function writeLegRunsCsv(event: TimeOEvent, { splits }: Review): string {
  return tableOf(event, splits?.legRuns ?? [], [
    ["from", ({ from }) => from],
    ["to", ({ to }) => to],
    ["runners", ({ runners }) => runners],
    ["median runner (h:mm:ss)", ({ seconds }) => time(seconds)],
    ["estimate (h:mm:ss)", ({ estimate }) => time(estimate)],
  ]);
}

/** `rows` are the runners of the first table. */
export function writeReviewCsv(
  event: TimeOEvent,
  review: Review,
  table: ReviewTable,
  rows: readonly ReviewRow[],
): string {
  const hasBonus = event.rules.earlyBonusPerMinute || event.groups?.some(({ bonus }) => bonus);
  const columns = runnerColumns.filter(
    ([title]) => hasBonus || !["bonus", lossTitles.bonuses].includes(title),
  );
  if (table === "runners") return tableOf(event, rows, columns);
  return table === "controls" ? writeVisitsCsv(event, review) : writeLegRunsCsv(event, review);
}
