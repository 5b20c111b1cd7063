import type { Seconds, TimeOEvent } from "../../event/event";
import { codesOf, placesOf } from "../../event/places";
import type { RunnerResult } from "../../event/results";
import { splitsOf } from "../../legs/learned/splitsOf";
import type { Race } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import { isPunch } from "../../rules/solution";
import { windowUsed } from "../punches";
import type { RunLeg } from "./review";

/**
 * The share over the norm from which a leg is a mistake. Nine in ten splits are within 28% of theirs. The norm of a
 * leg that few ran is less sure, but it leans towards their own splits, which makes up for that.
 */
const mistakeFrom = 0.5;
/** Less is a fumbled punch: so many seconds, and this share of the time limit. */
const leastMistake = { seconds: 30, share: 0.01 };

/** A run's legs beside their norms. `paced` is its own race at its pace. */
export function runLegs(
  event: TimeOEvent,
  result: RunnerResult,
  { visits }: RecordedRun,
  paced: Race,
): RunLeg[] {
  const { codes, seconds: norms } = paced.legs;
  const allCodes = codesOf(placesOf(event));
  const keyOf = (from: string, to: string, seconds: Seconds): string => JSON.stringify([from, to, seconds]);
  // A split that holds a wait, or a visit to a control that the event lacks, says nothing of the runner.
  const telling = new Set(
    splitsOf(event, [result]).map(({ leg, log }) =>
      keyOf(
        allCodes[Math.floor(leg / allCodes.length)],
        allCodes[leg % allCodes.length],
        Math.round(Math.exp(log)),
      ),
    ),
  );
  const least = Math.max(leastMistake.seconds, leastMistake.share * event.rules.timeLimit);

  return visits.slice(1).map((visit, index) => {
    const before = visits[index];
    const [from, to, place] = [before.code, visit.code, codes.indexOf(visit.code)];
    const seconds = before.isUntimed || visit.isUntimed ? undefined : visit.arrive - before.depart;
    const time = norms[codes.indexOf(from) * codes.length + place];
    const norm = from === to || time === Infinity ? undefined : time;
    const leg = { from, to, seconds, norm, isMistake: false };
    if (seconds === undefined || norm === undefined || !telling.has(keyOf(from, to, seconds))) return leg;
    const prize = paced.prizes[place];
    const opens = prize && isPunch(visit) ? windowUsed(prize, visit).opens : 0;
    const lost = visit.arrive - Math.max(before.depart + norm, opens);
    return lost >= least && lost > mistakeFrom * norm ? { ...leg, isMistake: true, lost } : leg;
  });
}
