import type { TimeOEvent } from "../../event/event";
import { formatDuration, timeStyleOf } from "../../event/times";
import { outlookOf } from "../../insight/likely/outlook";
import type { LegTable } from "../../legs/legTable";
import { outlookInWords } from "../../report/likelyWords";
import { routeRows } from "../../report/routeRows";
import { routeCells, routeNotes, sumInWords, windowOf } from "../../report/routeWords";
import type { Solution } from "../../rules/solution";
import { titleOf, type Chosen } from "../chooseCourse";
import { inAscii } from "./print";
import { tableLines, type Column } from "./tableLines";

const columnsWith = (hasBonus: boolean, hasNotes: boolean): Column[] => [
  { title: "Control" },
  { title: "Leg", isFigure: true },
  { title: "Arrive", isFigure: true },
  { title: "Wait", isFigure: true },
  { title: "Window" },
  { title: "Points", isFigure: true },
  ...(hasBonus ? [{ title: "Bonus", isFigure: true }] : []),
  { title: "Total", isFigure: true },
  ...(hasNotes ? [{ title: "" }] : []),
];

/** The event's name, the route as a table, and the score with what is known of it. */
export function solutionLines(chosen: Chosen, legs: LegTable, solution: Solution): string[] {
  const { event } = chosen;
  const { status, score, finishTime, upperBound } = solution;
  const style = timeStyleOf(undefined, false);
  const outlook = outlookOf(event, solution);
  const visits = routeRows(event, legs, solution);
  const [hasBonus, hasNotes] = [solution.bonus > 0, visits.some((row) => routeNotes(row).length > 0)];
  const rows = visits.map((row) => {
    const { leg, arrive, wait, bonus, total } = routeCells(row, style);
    return [
      row.code,
      leg,
      arrive,
      wait,
      inAscii(windowOf(row.control ?? {}, style)),
      row.control ? String(row.points) : "",
      ...(hasBonus ? [bonus] : []),
      total,
      ...(hasNotes ? [routeNotes(row).join(". ")] : []),
    ];
  });
  const sum = inAscii(sumInWords(event.rules, solution));
  return [
    titleOf(chosen),
    "",
    ...tableLines(columnsWith(hasBonus, hasNotes), rows),
    "",
    `Score ${score}${sum && ` (${sum})`}, finishing at ${formatDuration(finishTime)} of ${formatDuration(event.rules.timeLimit)}.`,
    status === "optimal"
      ? "Proven best for these leg times."
      : `Best found, not proven: no route scores more than ${upperBound}. A larger --seconds searches longer.`,
    ...(outlook ? ["", ...outlookInWords(event, solution, outlook, style)] : []),
  ];
}

/** The solution as the command line prints it. Programs rely on these fields. */
export function solutionJson(event: TimeOEvent, solution: Solution): object {
  const visits = solution.visits.map(({ code, arrive, depart, points }) => ({
    code,
    arrive,
    depart,
    points,
  }));
  const outlook = outlookOf(event, solution);
  const likely = outlook && {
    likelyFinish: outlook.likelyFinish,
    atRisk: {
      windows: outlook.windowsAtRisk,
      timeLimit: outlook.isLimitAtRisk,
      cutoff: outlook.isCutoffAtRisk,
    },
  };
  return { ...solution, visits, ...likely };
}
