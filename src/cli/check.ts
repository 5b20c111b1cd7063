import type { Command } from "commander";
import type { TimeOEvent } from "../event/event";
import { runnerFieldOf } from "../event/runnerField";
import { timeStyleOf } from "../event/times";
import { layOutJson } from "../formats/json/layOutJson";
import { checkCourse } from "../insight/check/checkCourse";
import type { CourseCheck } from "../insight/check/courseCheck";
import { checkCourses } from "../insight/overview/checkCourses";
import {
  courseRacesOf,
  isSettled,
  type CourseAnswer,
  type CourseRace,
} from "../insight/overview/courseAnswer";
import { verdictOn } from "../report/overviewRows";
import { raceOf } from "../rules/race";
import type { Solution } from "../rules/solution";
import { mostPoints } from "../rules/Tally";
import { allCoursesOption } from "./chooseCourse";
import { addImportOptions } from "./importOptions";
import { loadEvent } from "./loadEvent";
import { reportNoLegalRoute } from "./noLegalRoute";
import {
  linearSolver,
  measureCourse,
  measureInTime,
  refuseUndecided,
  searchSeconds,
  secondsOption,
  untilInterrupted,
  type SearchOptions,
} from "./searching";
import { checkLines } from "./terminal/checkLines";
import { overviewLines } from "./terminal/overviewLines";
import { printLines, printProgress } from "./terminal/print";
import { printCourseWarnings, printWarnings } from "./terminal/printWarnings";
import { solutionJson } from "./terminal/solutionLines";

function scoreJson(solution: Solution | null): { score: number | null; proven: boolean } {
  return { score: solution?.score ?? null, proven: solution?.status !== "best-found" };
}

/** Only for the rules that the event uses. */
function rulesToJson({ bonuses, caps, unusedWindows, withoutCompulsory, earlyBonus }: CourseCheck): object {
  const listed = (answers: readonly object[]): object[] | undefined =>
    answers.length > 0 ? [...answers] : undefined;
  return {
    bonuses: listed(
      bonuses.map(({ name, bestWith, isProven, advisedBonus = null }) => ({
        name,
        bestWith,
        proven: isProven,
        advisedBonus,
      })),
    ),
    caps: listed(caps.map(({ name, binds, isProven }) => ({ name, binds, proven: isProven }))),
    unusedWindows: listed(unusedWindows),
    withoutCompulsory: withoutCompulsory && scoreJson(withoutCompulsory),
    earlyBonus: earlyBonus && { inReach: earlyBonus.isInReach, proven: earlyBonus.isProven },
  };
}

function checkToJson(event: TimeOEvent, check: CourseCheck): Record<string, unknown> {
  return {
    best: solutionJson(event, check.best),
    totalPoints: check.totalPoints,
    clearTime: check.clearing?.time ?? null,
    clearTimeProven: check.clearing?.isProven ?? false,
    controls: check.controls.map(({ code, bestWith, isProven, advisedPoints = null }) => ({
      code,
      bestWith,
      proven: isProven,
      advisedPoints,
    })),
    alternatives: (check.alternatives ?? []).map(({ route: { score, finishTime, visits } }) => ({
      score,
      finishTime,
      codes: visits.map((visit) => visit.code),
    })),
    field: check.field.map(({ name, factor, solution }) => ({ name, factor, ...scoreJson(solution) })),
    limits: check.limits.map(({ timeLimit, solution }) => ({ timeLimit, ...scoreJson(solution) })),
    windows: check.windows.map(({ isProven, ...effect }) => ({ ...effect, proven: isProven })),
    onTime: check.onTime === undefined ? { score: null, proven: false } : scoreJson(check.onTime),
    ...rulesToJson(check),
    complete: check.isComplete,
  };
}

function onProgress({ controls }: CourseCheck): void {
  const proven = controls.filter((control) => control.isProven).length;
  printProgress(`Checking: ${proven} of ${controls.length} controls proven. Ctrl-C stops.`);
}

const isSpread = (keys: readonly unknown[]): boolean => keys.length < (keys[0] === "best" ? 3 : 2);

function courseToJson(course: CourseRace, answer: CourseAnswer): object {
  const { name, event, race } = course;
  const { best, check } = answer;
  const { findings } = verdictOn(course, answer, timeStyleOf(undefined, false));
  return {
    name,
    timeLimit: event.rules.timeLimit,
    controls: event.controls.length,
    totalPoints: mostPoints(race),
    score: best?.score ?? null,
    upperBound: best?.upperBound ?? null,
    proven: best === null || best?.status === "optimal",
    finishTime: best?.finishTime ?? null,
    findings: findings.map(({ severity, headline, isProven }) => ({ severity, headline, proven: isProven })),
    complete: isSettled({ best, check }),
  };
}

async function checkAllCourses(
  path: string,
  whole: TimeOEvent,
  { seconds, json }: SearchOptions,
): Promise<void> {
  const courses = courseRacesOf(whole, await measureInTime(path, whole, seconds));
  const onProgress = (soFar: readonly CourseAnswer[]): void =>
    printProgress(
      `Checking: ${soFar.filter(isSettled).length} of ${soFar.length} courses done. Ctrl-C stops.`,
    );
  const options = { field: runnerFieldOf(whole), seconds: searchSeconds(seconds), onProgress, linearSolver };
  const races = courses.map(({ race }) => race);
  const answers = await untilInterrupted((signal) => checkCourses(races, { ...options, signal }));
  printCourseWarnings(courses.map((course, index) => ({ ...course, best: answers[index].best })));
  for (const [index, { name, race, legs }] of courses.entries())
    if (answers[index].best === null) await reportNoLegalRoute(`${path}: ${name}`, race, legs, seconds);
  const list = courses.map((course, index) => courseToJson(course, answers[index]));
  printLines(
    json
      ? layOutJson({ courses: list }, (keys) => keys.length < 4).split("\n")
      : overviewLines(whole.name, courses, answers),
  );
}

async function checkFile(path: string, given: SearchOptions): Promise<void> {
  const { seconds, json, allCourses } = given;
  const chosen = await loadEvent([path], given, { takesAllCourses: allCourses });
  if (allCourses) return checkAllCourses(path, chosen.whole, given);
  const { event } = chosen;
  const legs = await measureCourse(path, chosen, seconds);
  const race = raceOf(event, legs);
  const options = { field: runnerFieldOf(event), seconds: searchSeconds(seconds), onProgress, linearSolver };
  const check = await untilInterrupted((signal) => checkCourse(race, { ...options, signal })).catch(
    (error: unknown) => refuseUndecided(path, error),
  );
  printWarnings(event, { legs, best: check?.best });
  if (!check) return reportNoLegalRoute(path, race, legs, seconds);
  printLines(
    json ? layOutJson(checkToJson(event, check), isSpread).split("\n") : checkLines(chosen, legs, check),
  );
}

export function addCheckCommand(program: Command): void {
  addImportOptions(program.command("check"))
    .description("check whether the course is good; Ctrl-C prints the answers so far")
    .argument("<file>", "an event, a course file or a table")
    .addOption(allCoursesOption("check every course, and print one table of them"))
    .addOption(secondsOption())
    .option("--json", "print the answers as JSON")
    .action(checkFile);
}
