import type { Control, TimeOEvent } from "../../event/event";
import { findControl } from "../../event/places";
import { formatDuration } from "../../event/times";
import type { Solution } from "../../route/solution";
import { tableLines, type Column } from "./tableLines";

const columns: Column[] = [
  { title: "Control" },
  { title: "Leg", isFigure: true },
  { title: "Arrive", isFigure: true },
  { title: "Wait", isFigure: true },
  { title: "Window" },
  { title: "Points", isFigure: true },
  { title: "Total", isFigure: true },
];

function windowText({ opens, closes }: Control): string {
  if (opens === undefined) return closes === undefined ? "" : `until ${formatDuration(closes)}`;
  return closes === undefined
    ? `from ${formatDuration(opens)}`
    : `${formatDuration(opens)}-${formatDuration(closes)}`;
}

/** The event's name, the route as a table, and the score with what is known of it. */
export function solutionLines(event: TimeOEvent, solution: Solution): string[] {
  const { status, score, points, penalty, finishTime, upperBound, visits } = solution;
  let total = 0;
  const rows = visits.map((visit, index) => {
    const control = findControl(event, visit.code);
    total += visit.points;
    return [
      visit.code,
      index > 0 ? formatDuration(visit.arrive - visits[index - 1].depart) : "",
      formatDuration(visit.arrive),
      visit.depart > visit.arrive ? formatDuration(visit.depart - visit.arrive) : "",
      control ? windowText(control) : "",
      control ? String(visit.points) : "",
      String(total),
    ];
  });
  const sum = penalty > 0 ? ` (${points} - ${penalty} late)` : "";
  return [
    event.name,
    "",
    ...tableLines(columns, rows),
    "",
    `Score ${score}${sum}, finishing at ${formatDuration(finishTime)} of ${formatDuration(event.rules.timeLimit)}.`,
    status === "optimal"
      ? "Proven best for these leg times."
      : `Best found, not proven: no route scores more than ${upperBound}. A larger --seconds searches longer.`,
  ];
}
