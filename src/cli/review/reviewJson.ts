import { classesWithoutCourse } from "../../event/resultsByCourse";
import type { Review } from "../../insight/review/review";
import { runnersIn } from "../../report/classWords";
import { courseInWords } from "../../report/courseWords";
import type { ReviewRow } from "../../report/reviewRows";
import { punchedCodes } from "../../rules/solution";
import type { Chosen } from "../chooseCourse";

function runnerJson(row: ReviewRow): object {
  const { result, best, comparison } = row;
  return {
    name: result.name,
    score: row.score ?? null,
    points: row.points ?? null,
    bonus: row.run?.bonus ?? null,
    penalty: row.penalty ?? null,
    finishTime: row.finishTime ?? null,
    factor: row.factor ?? null,
    bestAtPace: best?.score ?? null,
    proven: best?.status === "optimal",
    upperBound: best?.upperBound ?? null,
    place: row.place ?? null,
    standing: row.standing,
    class: result.class ?? null,
    club: result.club ?? null,
    official: result.official ?? null,
    differs: row.differs ?? null,
    route: row.run ? punchedCodes(row.run) : null,
    bestRoute: best ? punchedCodes(best) : null,
    losses: comparison?.losses ?? null,
    summary: row.summary,
  };
}

function legsJson({ splits }: Review): object[] {
  if (!splits) return [];
  const { codes, seconds: table } = splits.legs;
  const numbers = new Map(codes.map((code, place) => [code, place]));
  return splits.legRuns.map(({ from, to, runners, seconds, estimate = null }) => {
    const time = seconds ?? table[(numbers.get(from) ?? NaN) * codes.length + (numbers.get(to) ?? NaN)];
    return { from, to, seconds: Number.isFinite(time) ? time : null, runners, estimate };
  });
}

/** The review as the command line prints it. Programs rely on these fields. */
export function reviewJson(
  { event, whole, course }: Chosen,
  review: Review,
  rows: readonly ReviewRow[],
): object {
  return {
    runners: rows.map(runnerJson),
    controls: review.controls.map(({ code, visits, scored }) => ({ code, visits, scored })),
    legs: legsJson(review),
    course: courseInWords(event, review),
    ...(course !== undefined && {
      courseName: course,
      withoutCourse: runnersIn(classesWithoutCourse(whole)),
    }),
    ...(event.results?.madeUp && { madeUp: true }),
  };
}
