import type { TimeOEvent } from "../event";
import { classesIn, withMatches } from "../resultsByCourse";
import type { Entry, EventResults, Punch, RunnerResult } from "../results";

/** In place of any that the event had. */
export function setResults(event: TimeOEvent, results: EventResults): TimeOEvent {
  return { ...event, results };
}

/** Leg times that were learned from them stay. */
export function removeResults(event: TimeOEvent): TimeOEvent {
  return event.results ? { ...event, results: undefined } : event;
}

/** Says which course these classes ran. Undefined is none. */
export function matchClasses(
  whole: TimeOEvent,
  entries: readonly Entry[],
  ran: string | undefined,
): TimeOEvent {
  if (!whole.results || entries.length === 0) return whole;
  const matches = entries.map((entry) => ({ ...entry, ran }));
  return setResults(whole, withMatches(whole.results, matches));
}

/** Whoever ran a course follows it to its new name. */
export function renameCourseRun(whole: TimeOEvent, name: string, newName: string): TimeOEvent {
  const entries = classesIn(whole).flatMap(({ entry, course }) => (course?.name === name ? entry : []));
  return matchClasses(whole, entries, newName);
}

/** Before a course is deleted. An only course would take all who have none, so it is said that they have none. */
export function withoutCourseRun(whole: TimeOEvent, name: string): TimeOEvent {
  const isLastButOne = whole.courses?.length === 2;
  const entries = classesIn(whole).flatMap(({ entry, course }) =>
    (course ? course.name === name : isLastButOne) ? entry : [],
  );
  return matchClasses(whole, entries, undefined);
}

/** The punches at a control follow it to its new code. */
export function renamePunches(event: TimeOEvent, code: string, newCode: string): TimeOEvent {
  const { results } = event;
  const wasThere = ({ punches = [] }: RunnerResult): boolean => punches.some((punch) => punch.code === code);
  if (!results?.runners.some(wasThere)) return event;
  const renamed = (punch: Punch): Punch => (punch.code === code ? { ...punch, code: newCode } : punch);
  const runners = results.runners.map((runner) =>
    wasThere(runner) ? { ...runner, punches: runner.punches?.map(renamed) } : runner,
  );
  return setResults(event, { ...results, runners });
}

/** Only what is named here is kept, as a file may have brought fields of its own. */
export function withoutNames(event: TimeOEvent): TimeOEvent {
  if (!event.results) return event;
  const runners = event.results.runners.map(
    ({ class: group, course, status, punches, finishTime, official }, index) => ({
      name: `Runner ${index + 1}`,
      class: group,
      course,
      status,
      punches,
      finishTime,
      official: official && {
        score: official.score,
        points: official.points,
        penalty: official.penalty,
        place: official.place,
      },
    }),
  );
  const matches = event.results.matches?.map(({ class: group, course, ran }) => ({
    class: group,
    course,
    ran,
  }));
  return setResults(event, { format: event.results.format, matches, runners });
}
