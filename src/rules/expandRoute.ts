import { fastestWaysAt, type FastestWays } from "./fastestWays";
import { mostPoints, type Race } from "./race";
import { replay, type Replay, type Stop } from "./replay";

/** Runs the fastest ways through some places to punch, and scores it by the rules. */
export function expandRoute(race: Race, ways: FastestWays, punches: readonly number[]): Replay {
  const stops: Stop[] = [{ place: race.origin.place, waits: punches[0] === race.origin.place }];
  let at = race.origin.place;
  for (const goal of [...punches, race.finish]) {
    while (at !== goal) {
      at = ways.firstStop[at * ways.places + goal];
      stops.push({ place: at, waits: at === goal });
    }
  }
  return replay(race, withBothEnds(stops));
}

/** The fastest way straight to the finish. If it is not legal, no route is. */
export function directRoute(race: Race): Replay {
  const { nearer } = fastestWaysAt(race, race.finish, "to");
  const stops: Stop[] = [{ place: race.origin.place, waits: false }];
  for (let at = race.origin.place; at !== race.finish; at = nearer[at])
    stops.push({ place: nearer[at], waits: false });
  return replay(race, withBothEnds(stops));
}

/** Staying at the start is two visits to it. */
function withBothEnds(stops: readonly Stop[]): readonly Stop[] {
  return stops.length === 1 ? [stops[0], stops[0]] : stops;
}

/** Every point there is, less the penalty that no route can avoid. `direct` is the race's direct route. */
export function plainBound(race: Race, direct: Replay): number {
  return mostPoints(race) - direct.penalty;
}
