import { chooseWaits } from "../../rules/chooseWaits";
import { fastestWaysAt, type WaysAt } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import { replay, type Replay, type Stop } from "../../rules/replay";
import { compulsoryPlaces } from "../noRoute/noRouteCause";

export interface PlanRun {
  readonly route: Replay;
  /** Every place passed, one for each of the route's visits. */
  readonly path: readonly Stop[];
  /** For each planned stop, its index in `path`. Undefined where no legs lead there and on to the finish. */
  readonly visitOf: readonly (number | undefined)[];
}

const knownWays = new WeakMap<Race, WaysAt[]>();

/** Worked out for one goal at a time, so that a click is scored at once on the largest event. */
function waysTo(race: Race, goal: number): WaysAt {
  const known = knownWays.get(race) ?? [];
  knownWays.set(race, known);
  return (known[goal] ??= fastestWaysAt(race, goal, "to"));
}

/** A plan that still lacks a compulsory control waits for the windows that pay, like the legal one that it is to become. */
function withWaitsAsIfLegal(race: Race, path: readonly Stop[]): readonly Stop[] {
  const lacking = compulsoryPlaces(race).filter((place) => !path.some((stop) => stop.place === place));
  if (lacking.length === 0) return path;
  const prizes = race.prizes.map((prize, place) =>
    prize && lacking.includes(place) ? { ...prize, compulsory: false } : prize,
  );
  return chooseWaits({ ...race, prizes }, path);
}

/** Takes the fastest way to each stop and then to the finish, waits for windows, and scores it by the rules. */
export function runPlan(race: Race, stops: readonly number[]): PlanRun {
  let at = race.origin.place;
  const path: Stop[] = [{ place: at, waits: stops[0] === at }];
  const goTo = (goal: number): number => {
    const { nearer } = waysTo(race, goal);
    while (at !== goal) {
      at = nearer[at];
      path.push({ place: at, waits: at === goal });
    }
    return path.length - 1;
  };
  const home = waysTo(race, race.finish).seconds;
  const visitOf = stops.map((stop) =>
    waysTo(race, stop).seconds[at] + home[stop] < Infinity ? goTo(stop) : undefined,
  );
  // Staying at the start is two visits to it.
  if (goTo(race.finish) === 0) path.push(path[0]);
  return { route: replay(race, withWaitsAsIfLegal(race, path)), path, visitOf };
}

/** Roughly what one `runPlan` costs, in the solver's steps. */
export const effortOf = (stops: readonly number[]): number => 200 * (stops.length + 2);
