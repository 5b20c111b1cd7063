import { formatDuration } from "../event/times";
import type { Prize, Race } from "../rules/race";
import { earliestPunch, reachesOf, type Reach } from "./reach";

type Format = (moment: number) => string;

function obstacle(
  prize: Prize,
  { arrival, wayHome, cutoff, isCutOff }: Reach & { readonly cutoff: number; readonly isCutOff: boolean },
  format: Format,
): string | undefined {
  if (arrival === Infinity && isCutOff) return "ground that cannot be crossed cuts it off from the start";
  if (arrival === Infinity) return "no legs lead here from the start";
  if (wayHome === Infinity) return "no legs lead from here to the finish";
  if (arrival > prize.closes) {
    const closes = prize.windows ? "its last window closes" : "closes";
    return `${closes} at ${format(prize.closes)}, the earliest arrival is ${format(arrival)}`;
  }
  const punch = earliestPunch(prize, arrival);
  if (punch + wayHome <= cutoff) return undefined;
  const opens = prize.opens < punch ? "opens again" : "opens";
  const opening = punch > arrival ? `${opens} at ${format(punch)}, so ` : "";
  return `${opening}the earliest finish after it is ${format(punch + wayHome)}, past the cutoff at ${format(cutoff)}`;
}

/**
 * By code, for each control that cannot be scored even by going there alone, the reason. `cutOff` has those that the
 * ground bars. Whether one fits in beside the compulsory controls takes a search, which the check does.
 */
export function whyNeverScores(
  race: Race,
  format: Format = formatDuration,
  cutOff: ReadonlySet<string> = new Set(),
): Map<string, string> {
  const reaches = reachesOf(race);
  const cutoff = race.rules.cutoff ?? Infinity;
  const reasons = new Map<string, string>();
  race.prizes.forEach((prize, place) => {
    const isCutOff = cutOff.has(race.legs.codes[place]);
    const reason = prize && obstacle(prize, { ...reaches[place], cutoff, isCutOff }, format);
    if (reason) reasons.set(race.legs.codes[place], reason);
  });
  return reasons;
}
