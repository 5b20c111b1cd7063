import type { Seconds } from "../../event/event";
import { expandRoute } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { isBetter, type Visit } from "../../rules/solution";
import { worthAt } from "../../rules/windows";

/** A control, and when the runner leaves it. */
export interface Punch {
  readonly place: number;
  readonly time: Seconds;
}

/** The punches that a route scores with, in order. */
export function punchesOf(race: Race, { visits, punched, held }: Replay): Punch[] {
  return punched.map((place) => {
    const isScoring = ({ code, arrive, depart }: Visit): boolean =>
      code === race.legs.codes[place] &&
      worthAt(race.prizes[place] ?? {}, arrive, depart) === held.get(place);
    return { place, time: visits.find(isScoring)?.depart ?? 0 };
  });
}

/** A route through these controls that scores no less than punching them at these times, and waits no more than pays. */
export function runPunches(race: Race, ways: FastestWays, punches: readonly Punch[]): Replay {
  const places = punches.map(({ place }) => place);
  const free = expandRoute(race, ways, places);
  if (!places.some((place) => race.prizes[place]?.windows)) return free;
  // With very many windows, the free choice of waits may miss the best.
  const timed = expandRoute(
    race,
    ways,
    places,
    punches.map(({ time }) => time),
  );
  return isBetter(timed, free) ? timed : free;
}
