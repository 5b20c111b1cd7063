import { formatDuration } from "../event/times";
import type { Prize, Race } from "../rules/race";
import { fastestWaysAt } from "../rules/fastestWays";

interface Reach {
  readonly arrival: number;
  readonly wayHome: number;
  readonly cutoff: number;
  readonly isCutOff: boolean;
}

type Format = (moment: number) => string;

function obstacle(
  prize: Prize,
  { arrival, wayHome, cutoff, isCutOff }: Reach,
  format: Format,
): string | undefined {
  if (arrival === Infinity && isCutOff) return "ground that cannot be crossed cuts it off from the start";
  if (arrival === Infinity) return "no legs lead here from the start";
  if (wayHome === Infinity) return "no legs lead from here to the finish";
  if (arrival > prize.closes) {
    return `closes at ${format(prize.closes)}, the earliest arrival is ${format(arrival)}`;
  }
  const finishTime = Math.max(arrival, prize.opens) + wayHome;
  if (finishTime <= cutoff) return undefined;
  const opening = prize.opens > arrival ? `opens at ${format(prize.opens)}, so ` : "";
  return `${opening}the earliest finish after it is ${format(finishTime)}, past the cutoff at ${format(cutoff)}`;
}

/** By code, for each control that no legal route can score, the reason. `cutOff` has those that the ground bars. */
export function whyNeverScores(
  race: Race,
  format: Format = formatDuration,
  cutOff: ReadonlySet<string> = new Set(),
): Map<string, string> {
  const outward = fastestWaysAt(race, race.origin.place, "from").seconds;
  const homeward = fastestWaysAt(race, race.finish, "to").seconds;
  const cutoff = race.rules.cutoff ?? Infinity;
  const reasons = new Map<string, string>();
  race.prizes.forEach((prize, place) => {
    const isCutOff = cutOff.has(race.legs.codes[place]);
    const reach = { arrival: race.origin.time + outward[place], wayHome: homeward[place], cutoff, isCutOff };
    const reason = prize && obstacle(prize, reach, format);
    if (reason) reasons.set(race.legs.codes[place], reason);
  });
  return reasons;
}
