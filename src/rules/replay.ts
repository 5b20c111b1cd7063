import type { Seconds } from "../event/event";
import { chooseWaits, departureFrom } from "./chooseWaits";
import { hasSeparateFinish, type Held, type Race } from "./race";
import type { ScoredRoute, Visit } from "./solution";
import { Tally } from "./Tally";

/** The next place on a route, one leg from the last. */
export interface Stop {
  readonly place: number;
  /** Whether the runner waits here for a window to open, or only passes. Of several, it is the one that pays best. */
  readonly waits: boolean;
  /** Settles how long the runner waits. */
  readonly waitsUntil?: Seconds;
}

export type RouteFault =
  "missing-leg" | "passes-finish" | "unfinished" | "after-cutoff" | "misses-compulsory";

export interface Replay extends ScoredRoute {
  /** The places that scored, in order. One that scored again for more stands where it did so. */
  readonly punched: readonly number[];
  /** With any that were held at the origin. */
  readonly held: Held;
  /** Why the route is not legal. The visits end where it cannot go on. */
  readonly fault?: RouteFault;
}

/**
 * Runs a route by the rules and scores it. `stops` begins with the origin and ends with the finish.
 * Every score that is shown to a user comes from here.
 */
export function replay(race: Race, stops: readonly Stop[]): Replay {
  const { codes, seconds } = race.legs;
  const visits: Visit[] = [];
  const tally = new Tally(race);
  let { place: at, time } = race.origin;
  let fault: RouteFault | undefined;

  for (const stop of chooseWaits(race, stops)) {
    if (stop.place !== at) {
      const leg = seconds[at * codes.length + stop.place];
      if (at === race.finish && hasSeparateFinish(race)) fault = "passes-finish";
      else if (leg === Infinity) fault = "missing-leg";
      if (fault) break;
      time += leg;
      at = stop.place;
    }
    const arrive = time;
    time = departureFrom(race, stop, arrive, tally);
    const earned = tally.visit(at, arrive, time);
    // Spreading is slow enough to be felt after each edit, so it is kept for the few visits that have more to say.
    const visit = {
      code: codes[at],
      arrive,
      depart: time,
      points: earned.points,
      outcome: earned.outcome,
      total: earned.total,
    };
    visits.push((earned.bonus ?? earned.worth) === undefined ? visit : { ...visit, ...earned });
  }

  if (at !== race.finish) fault ??= "unfinished";
  if (!fault && race.rules.earlyBonusPerMinute && visits.length > 0)
    visits.push({ ...(visits.pop() as Visit), ...tally.finish(time) });
  fault ??= tally.faultAt(time);
  const { score, points, bonus, penalty } = tally.totalsAt(time);
  return {
    score,
    points,
    bonus,
    penalty,
    finishTime: time,
    visits,
    punched: tally.punched,
    held: tally.held,
    fault,
  };
}
