import { penaltyAt } from "./penalty";
import { hasSeparateFinish, type Prize, type Race } from "./race";
import type { ScoredRoute, Visit, VisitOutcome } from "./solution";
import { windowStateAt } from "./windows";

/** The next place on a route, one leg from the last. */
export interface Stop {
  readonly place: number;
  /** Whether the runner waits here for the window to open, or only passes. */
  readonly waits: boolean;
}

export type RouteFault = "missing-leg" | "passes-finish" | "unfinished" | "after-cutoff";

export interface Replay extends ScoredRoute {
  /** The places that scored, in order. */
  readonly punched: readonly number[];
  /** Why the route is not legal. The visits end where it cannot go on. */
  readonly fault?: RouteFault;
}

const outcomes = {
  open: "punch",
  punched: "again",
  "not-yet-open": "too-early",
  closed: "too-late",
} as const;

/** A control that is worth nothing is only passed, once it is open. */
export function outcomeOf(prize: Prize | undefined, state: keyof typeof outcomes | undefined): VisitOutcome {
  if (!prize || !state) return "pass";
  return prize.points === 0 && (state === "open" || state === "punched") ? "pass" : outcomes[state];
}

/**
 * Runs a route by the rules and scores it. `stops` begins with the origin and ends with the finish.
 * Every score that is shown to a user comes from here.
 */
export function replay(race: Race, stops: readonly Stop[]): Replay {
  const { codes, seconds } = race.legs;
  const visits: Visit[] = [];
  const punched = new Set<number>();
  let { place: at, time, points } = race.origin;
  let fault: RouteFault | undefined;

  for (const { place, waits } of stops) {
    if (place !== at) {
      const leg = seconds[at * codes.length + place];
      if (at === race.finish && hasSeparateFinish(race)) fault = "passes-finish";
      else if (leg === Infinity) fault = "missing-leg";
      if (fault) break;
      time += leg;
      at = place;
    }
    const arrive = time;
    const prize = race.prizes[place];
    if (prize && waits && !punched.has(place)) time = Math.max(time, prize.opens);
    const state = prize && (punched.has(place) ? "punched" : windowStateAt(prize, time));
    const earned = prize && state === "open" ? prize.points : 0;
    if (state === "open") punched.add(place);
    points += earned;
    const outcome = outcomeOf(prize, state);
    visits.push({ code: codes[place], arrive, depart: time, points: earned, outcome, total: points });
  }

  if (at !== race.finish) fault ??= "unfinished";
  if (time > (race.rules.cutoff ?? Infinity)) fault ??= "after-cutoff";
  const penalty = penaltyAt(race.rules, time);
  return { score: points - penalty, points, penalty, finishTime: time, visits, punched: [...punched], fault };
}
