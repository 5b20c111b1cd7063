import { formatDuration, timeStyleOf } from "../../event/times";
import { isSettled, type CourseAnswer, type CourseRace } from "../../insight/overview/courseAnswer";
import { verdictOn } from "../../report/overviewRows";
import { mostPoints } from "../../rules/Tally";
import { tableLines, type Column } from "./tableLines";

const columns: Column[] = [
  { title: "Course" },
  ...["Limit", "Controls", "On offer", "Best score", "Finish"].map((title) => ({ title, isFigure: true })),
  { title: "" },
];

/** One table of all courses, then the findings of each in short. */
export function overviewLines(
  title: string,
  courses: readonly CourseRace[],
  answers: readonly CourseAnswer[],
): string[] {
  const verdicts = courses.map((course, index) =>
    verdictOn(course, answers[index], timeStyleOf(undefined, false)),
  );
  const rows = courses.map(({ name, event, race }, index) => {
    const [{ best }, verdict] = [answers[index], verdicts[index]];
    return [
      name,
      formatDuration(event.rules.timeLimit),
      String(event.controls.length),
      String(mostPoints(race)),
      verdict.best || "None found",
      verdict.finish,
      best === null ? "" : best?.status === "optimal" ? "proven" : "not proven",
    ];
  });
  const findings = verdicts.flatMap(({ findings, isInspected }, index) => [
    "",
    courses[index].name,
    ...findings.map(({ headline, isProven }) => `* ${headline}${isProven ? "" : " (not proven)"}`),
    ...(!isInspected
      ? ["Not checked in full."]
      : findings.length === 0
        ? ["The check found nothing to mend."]
        : []),
  ]);
  return [
    title,
    "",
    ...tableLines(columns, rows),
    ...findings,
    ...(answers.every(isSettled) ? [] : ["", "The check was ended early. A larger --seconds checks longer."]),
  ];
}
