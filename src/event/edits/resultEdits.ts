import type { TimeOEvent } from "../event";
import type { EventResults, Punch, RunnerResult } from "../results";

/** In place of any that the event had. */
export function setResults(event: TimeOEvent, results: EventResults): TimeOEvent {
  return { ...event, results };
}

/** Leg times that were learned from them stay. */
export function removeResults(event: TimeOEvent): TimeOEvent {
  return event.results ? { ...event, results: undefined } : event;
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
    ({ class: group, status, punches, finishTime, official }, index) => ({
      name: `Runner ${index + 1}`,
      class: group,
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
  return setResults(event, { format: event.results.format, runners });
}
