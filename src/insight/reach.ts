import type { Seconds } from "../event/event";
import { fastestWaysAt } from "../rules/fastestWays";
import type { Prize, Race } from "../rules/race";
import { windowsOf } from "../rules/windows";

/** What the fastest ways allow at a control, for a runner who goes there alone. Infinity where there is no way. */
export interface Reach {
  readonly arrival: Seconds;
  readonly wayHome: Seconds;
}

/** By place. */
export function reachesOf(race: Race): Reach[] {
  const outward = fastestWaysAt(race, race.origin.place, "from").seconds;
  const homeward = fastestWaysAt(race, race.finish, "to").seconds;
  return [...outward].map((seconds, place) => ({
    arrival: race.origin.time + seconds,
    wayHome: homeward[place],
  }));
}

/** The first moment inside a window, for a runner who arrives then. Infinity once the last has closed. */
export function earliestPunch(prize: Prize, arrival: Seconds): Seconds {
  const toCome = windowsOf(prize).filter(({ closes }) => arrival <= closes);
  return Math.max(arrival, Math.min(...toCome.map(({ opens }) => opens)));
}

/** Whether a runner can punch it and be home by the cutoff, if nothing else has to be punched. */
export function isInReach({ rules }: Race, prize: Prize, { arrival, wayHome }: Reach): boolean {
  const finishTime = earliestPunch(prize, arrival) + wayHome;
  return finishTime < Infinity && finishTime <= (rules.cutoff ?? Infinity);
}
