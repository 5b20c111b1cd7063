import type { Seconds, TimeOEvent } from "../event/event";
import type { RunnerResult } from "../event/results";

import { scoringOf, type Held, type Prize } from "./race";
import { Tally } from "./Tally";
import type { ScoredRoute, Visit } from "./solution";
import { windowsOf, worthAt } from "./windows";

export interface RecordedVisit extends Visit {
  /** The file has no time for it, so it is given that of the visit before. */
  readonly isUntimed?: boolean;
}

/** A run as it was punched. Its visits begin at the start, and end at the finish if the runner got there. */
export interface RecordedRun extends ScoredRoute {
  readonly visits: readonly RecordedVisit[];
  /** The places that scored, in order. */
  readonly punched: readonly number[];
  readonly held: Held;
  /** Without a finish, the time and the penalty are those of the last punch. */
  readonly fault?: "unfinished" | "after-cutoff" | "misses-compulsory";
}

/** What a control gives whenever the runner is there. Undefined unless it is always open. */
function sureWorth(prize: Prize): number | undefined {
  const always = windowsOf(prize).filter(({ opens, closes }) => opens === 0 && closes === Infinity);
  return worthAt({ windows: always }, 0);
}

/**
 * Gives what scores a runner's punches by the event's rules. A code that the event lacks is passed over, and so is
 * a punch after the finish. One without a time shows that the runner was there but not when, so it scores only in a
 * window that is always open.
 */
export function runScorer(event: TimeOEvent): (result: RunnerResult) => RecordedRun {
  const scoring = scoringOf(event);
  const numbers = new Map(event.controls.map(({ code }, index) => [code, index + 1]));
  return ({ punches = [], finishTime }) => {
    const tally = new Tally(scoring);
    let now: Seconds = 0;
    const at = (code: string): Pick<Visit, "code" | "arrive" | "depart"> => ({
      code,
      arrive: now,
      depart: now,
    });
    const visits: RecordedVisit[] = [{ ...at(event.start.code), ...tally.nothing("pass") }];
    for (const { code, time } of punches) {
      const place = numbers.get(code) ?? 0;
      const prize = scoring.prizes[place];
      if (!prize || (time ?? now) > (finishTime ?? Infinity)) continue;
      now = time ?? now;
      if (time !== undefined) visits.push({ ...at(code), ...tally.visit(place, now, now) });
      else visits.push({ ...at(code), ...tally.claim(place, sureWorth(prize), "pass"), isUntimed: true });
    }
    if (finishTime !== undefined) {
      now = finishTime;
      visits.push({
        ...at((event.finish ?? event.start).code),
        ...tally.nothing("pass"),
        ...tally.finish(now),
      });
    }
    const fault = finishTime === undefined ? "unfinished" : tally.faultAt(now);
    return { ...tally.totalsAt(now), visits, punched: tally.punched, held: tally.held, fault };
  };
}
