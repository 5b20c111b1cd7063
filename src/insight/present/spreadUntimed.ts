import type { LegTable } from "../../legs/legTable";
import type { RecordedRun } from "../../rules/recordedRun";
import type { ScoredRoute } from "../../rules/solution";

/** For a leg that is closed or has no time, in a run where none has one. */
const guessedSeconds = 60;

/** What the leg to each visit should take. One that the table lacks counts as the mean of the others. */
function usualTimes({ visits }: RecordedRun, { codes, seconds }: LegTable): number[] {
  const places = visits.map(({ code }) => codes.indexOf(code));
  const times = places.map((to, index) => {
    const from = places[index - 1] ?? to;
    return from === to ? 0 : seconds[from * codes.length + to];
  });
  const known = times.filter((time) => time > 0 && time < Infinity);
  const mean = known.length > 0 ? known.reduce((sum, time) => sum + time) / known.length : guessedSeconds;
  return times.map((time) => (Number.isFinite(time) ? time : mean));
}

/**
 * A run in which every visit has a moment. Punches without a time share the time between the timed ones around them
 * as their legs do, and after the last timed one they take their legs' own. Score and finish time stay as they are.
 */
export function spreadUntimed(run: RecordedRun, legs: LegTable): ScoredRoute {
  const { visits } = run;
  let sum = 0;
  const usual = usualTimes(run, legs).map((time) => (sum += time));
  let before = 0;
  const spread = visits.map((visit, index) => {
    if (!visit.isUntimed) {
      before = index;
      return visit;
    }
    const after = visits.findIndex(({ isUntimed }, later) => later > index && !isUntimed);
    const factor =
      after < 0 ? 1 : (visits[after].arrive - visits[before].depart) / (usual[after] - usual[before] || 1);
    const time = visits[before].depart + Math.round(factor * (usual[index] - usual[before]));
    return { ...visit, arrive: time, depart: time };
  });
  return { ...run, visits: spread };
}
