import { reasonOf } from "../../event/InputError";
import type { FieldRunner } from "../../event/runnerField";
import type { Race } from "../../rules/race";
import { combineSolutions } from "../../rules/solution";
import { solve, type SolverOptions } from "../../solver/solver";
import type { Limits } from "../../work/runCooperatively";
import { checkCourse } from "../check/checkCourse";
import type { CourseCheck } from "../check/courseCheck";
import { whyNoRoute } from "../noRoute/whyNoRoute";
import { isSettled, type CourseAnswer } from "./courseAnswer";

export interface CoursesOptions extends Limits, SolverOptions {
  readonly field: readonly FieldRunner[];
  /** By course. Nothing gets worse than this, and what is settled is not asked again. */
  readonly known?: readonly CourseAnswer[];
  readonly onProgress?: (answers: readonly CourseAnswer[]) => void;
}

/** Every course has a score before any is checked, so the first search of each gets no more than this. */
const firstSearch = { mostSeconds: 1, shareOfTime: 0.5 };

/** Checks one course after another, each with its share of the time that is left. */
export async function checkCourses(
  races: readonly Race[],
  { field, known, onProgress, seconds = Infinity, ...options }: CoursesOptions,
): Promise<readonly CourseAnswer[]> {
  const ends = performance.now() / 1000 + seconds;
  let answers = races.map((_, course): CourseAnswer => known?.[course] ?? {});

  function tell(course: number, news: CourseAnswer): void {
    const before = answers[course];
    const best = before.best && news.best ? combineSolutions(before.best, news.best) : news.best;
    answers = answers.with(course, { ...before, ...news, best: best === undefined ? before.best : best });
    onProgress?.(answers);
  }

  async function inTurn(
    isAsked: (answer: CourseAnswer) => boolean,
    ask: (course: number, seconds: number) => Promise<void>,
  ): Promise<void> {
    const asked = answers.flatMap((answer, course) => (isAsked(answer) ? course : []));
    for (const [turn, course] of asked.entries()) {
      if (options.signal?.aborted) return;
      const left = Math.max(0, ends - performance.now() / 1000);
      // A search that ends with neither a legal route nor the proof that there is none leaves its course open.
      await ask(course, left / (asked.length - turn)).catch(reasonOf);
    }
  }

  async function search(course: number, share: number): Promise<void> {
    const seconds = Math.min(firstSearch.mostSeconds, firstSearch.shareOfTime * share);
    tell(course, { best: await solve(races[course], { ...options, seconds }) });
  }

  async function check(course: number, seconds: number): Promise<void> {
    const { best, check: earlier } = answers[course];
    // An earlier check stays on show until this one has got as far.
    const onProgress = (check: CourseCheck): void =>
      tell(course, { best: check.best, check: earlier ?? check });
    const found = await checkCourse(races[course], {
      ...options,
      field,
      seconds,
      best: best ?? undefined,
      onProgress,
    });
    if (!found) return tell(course, { best: null });
    tell(course, { best: found.best, check: earlier && options.signal?.aborted ? earlier : found });
  }

  async function explain(course: number, seconds: number): Promise<void> {
    tell(course, { cause: await whyNoRoute(races[course], { ...options, seconds }) });
  }

  const lacksCause = ({ best, cause }: CourseAnswer): boolean => best === null && !cause;
  await inTurn(({ best }) => best === undefined, search);
  await inTurn(lacksCause, explain);
  await inTurn((answer) => !isSettled(answer), check);
  await inTurn(lacksCause, explain);
  return answers;
}
