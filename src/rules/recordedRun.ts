import type { Seconds, TimeOEvent } from "../event/event";
import type { RunnerResult } from "../event/results";
import { penaltyAt } from "./penalty";
import { scoringOf } from "./race";
import { outcomeOf } from "./replay";
import type { ScoredRoute, Visit } from "./solution";
import { hasWindow, windowStateAt } from "./windows";

export interface RecordedVisit extends Visit {
  /** The file has no time for it, so it is given that of the visit before. */
  readonly isUntimed?: boolean;
}

/** A run as it was punched. Its visits begin at the start, and end at the finish if the runner got there. */
export interface RecordedRun extends ScoredRoute {
  readonly visits: readonly RecordedVisit[];
  /** The places that scored, in order. */
  readonly punched: readonly number[];
  /** Without a finish, the time and the penalty are those of the last punch. */
  readonly fault?: "unfinished" | "after-cutoff";
}

/**
 * Gives what scores a runner's punches by the event's rules. A code that the event lacks is passed over, and so is
 * a punch after the finish. One without a time shows that the runner was there but not when, so it scores only at a
 * control that is always open.
 */
export function runScorer(event: TimeOEvent): (result: RunnerResult) => RecordedRun {
  const { rules, prizes } = scoringOf(event);
  const numbers = new Map(event.controls.map(({ code }, index) => [code, index + 1]));
  return ({ punches = [], finishTime }) => {
    const punched = new Set<number>();
    let [now, points]: [Seconds, number] = [0, 0];
    const pass = (code: string): Visit => ({
      code,
      arrive: now,
      depart: now,
      points: 0,
      outcome: "pass",
      total: points,
    });
    const visits: RecordedVisit[] = [pass(event.start.code)];
    for (const { code, time } of punches) {
      const place = numbers.get(code) ?? 0;
      const prize = prizes[place];
      if (!prize || (time ?? now) > (finishTime ?? Infinity)) continue;
      now = time ?? now;
      const isInDoubt = time === undefined && hasWindow(prize);
      const state = punched.has(place) ? "punched" : isInDoubt ? undefined : windowStateAt(prize, now);
      const earned = state === "open" ? prize.points : 0;
      if (state === "open") punched.add(place);
      points += earned;
      const visit = { ...pass(code), points: earned, outcome: outcomeOf(prize, state) };
      visits.push(time === undefined ? { ...visit, isUntimed: true } : visit);
    }
    now = finishTime ?? now;
    if (finishTime !== undefined) visits.push(pass((event.finish ?? event.start).code));
    const isPastCutoff = now > (rules.cutoff ?? Infinity);
    const fault = finishTime === undefined ? "unfinished" : isPastCutoff ? "after-cutoff" : undefined;
    const penalty = penaltyAt(rules, now);
    return {
      score: points - penalty,
      points,
      penalty,
      finishTime: now,
      visits,
      punched: [...punched],
      fault,
    };
  };
}
