import { formatDuration, timeStyleOf } from "../../event/times";
import type { Clearing, CourseCheck } from "../../insight/check/courseCheck";
import { findingsOf } from "../../insight/findings/findingsOf";
import { earlyBonusOf } from "../../insight/punches";
import type { MeasuredLegs } from "../../legs/legTable";
import { pointsOf } from "../../report/controlWords";
import { titleOf, type Chosen } from "../chooseCourse";
import { inAscii } from "./print";
import { tableLines, type Column } from "./tableLines";

const columns: Column[] = [
  { title: "Control" },
  { title: "Points", isFigure: true },
  { title: "Best with", isFigure: true },
  { title: "Joins at", isFigure: true },
  { title: "" },
];

const mark = (isProven: boolean): string => (isProven ? "" : " (not proven)");

function clearingLine(clearing: Clearing | undefined): string {
  if (clearing && clearing.time !== null) {
    return `Scoring every control takes ${formatDuration(clearing.time)}${mark(clearing.isProven)}.`;
  }
  return clearing?.isProven
    ? "No route scores every control."
    : "No route that scores every control was found.";
}

/** The findings, then the best score with each control, and the points at which it would join a best route. */
export function checkLines(chosen: Chosen, legs: MeasuredLegs, check: CourseCheck): string[] {
  const { event } = chosen;
  const { best, totalPoints, controls, isComplete } = check;
  const early = earlyBonusOf(best);
  const findings = findingsOf(event, legs, check, timeStyleOf(undefined, false), chosen);
  const rows = controls.map(({ code, bestWith, advisedPoints, isProven }, index) => [
    code,
    inAscii(pointsOf(event.controls[index])),
    String(bestWith ?? (isProven ? "never" : "none found")),
    String(advisedPoints ?? ""),
    mark(isProven).trim(),
  ]);
  return [
    titleOf(chosen),
    "",
    `The best route scores ${best.score - early} of ${totalPoints} points${early > 0 ? `, and ${early} for finishing early` : ""}${mark(best.status === "optimal")}.`,
    clearingLine(check.clearing),
    ...findings.flatMap(({ headline, advice, isProven }) => [
      "",
      `* ${headline}${mark(isProven)}`,
      `  ${advice}`,
    ]),
    "",
    ...tableLines(columns, rows),
    ...(isComplete ? [] : ["", "The check was ended early. A larger --seconds checks longer."]),
  ];
}
