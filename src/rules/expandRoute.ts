import { fastestWaysAt, type FastestWays } from "./fastestWays";
import type { Seconds } from "../event/event";
import type { Race } from "./race";
import { earlyBonusAt, mostPoints, penaltyOn } from "./Tally";
import { replay, type Replay, type Stop } from "./replay";

/** Runs the fastest ways through some places to punch, and scores it by the rules. `times` settles when each is left. */
export function expandRoute(
  race: Race,
  ways: FastestWays,
  punches: readonly number[],
  times?: readonly Seconds[],
): Replay {
  const stops: Stop[] = [{ place: race.origin.place, waits: false }];
  let at = race.origin.place;
  [...punches, race.finish].forEach((goal, index) => {
    while (at !== goal) {
      at = ways.firstStop[at * ways.places + goal];
      stops.push({ place: at, waits: false });
    }
    stops[stops.length - 1] = { place: at, waits: true, waitsUntil: times?.[index] };
  });
  return replay(race, withBothEnds(stops));
}

/** The fastest way straight to the finish. It may miss a compulsory control. */
export function directRoute(race: Race): Replay {
  const { nearer } = fastestWaysAt(race, race.finish, "to");
  const stops: Stop[] = [{ place: race.origin.place, waits: false }];
  for (let at = race.origin.place; at !== race.finish; at = nearer[at])
    stops.push({ place: nearer[at], waits: false });
  return replay(race, withBothEnds(stops));
}

/** Whether the direct route shows that no route is legal. One that goes further may take what is compulsory. */
export const isFinishOutOfReach = ({ fault }: Replay): boolean => !!fault && fault !== "misses-compulsory";

/** Staying at the start is two visits to it. */
function withBothEnds(stops: readonly Stop[]): readonly Stop[] {
  return stops.length === 1 ? [stops[0], stops[0]] : stops;
}

/** Every point there is, less the penalty that no route can avoid. `direct` is the race's direct route. */
export function plainBound(race: Race, direct: Replay): number {
  const points = mostPoints(race) + earlyBonusAt(race.rules, direct.finishTime);
  return points - penaltyOn(race.rules, points, direct.finishTime);
}
