import type { Runner, TimeOEvent } from "../event/event";
import type { MapGround } from "../event/ground";
import type { LearnedLegs, Trial } from "../event/learned";
import { formatDuration } from "../event/times";
import { counted } from "./words";

/** Where the runner has the event's own pace. */
export const whereAtPace = ({ style }: MapGround): string =>
  style === "street" ? "in a street" : "in white forest";

/** "the results of 48 runners" */
export const teachersInWords = ({ runners, madeUp }: Pick<LearnedLegs, "runners" | "madeUp">): string =>
  `the ${madeUp ? "made-up " : ""}results of ${counted(runners, "runner")}`;

/** "212 legs were learned from the results of 48 runners." */
export function learnedInWords(learned: LearnedLegs): string {
  const were = learned.legs.length === 1 ? "was" : "were";
  return `${counted(learned.legs.length, "leg")} ${were} learned from ${teachersInWords(learned)}.`;
}

/** Undefined where no learned leg has a typed time, and none is closed. */
export function typedOverInWords(event: TimeOEvent, { legs }: LearnedLegs): string | undefined {
  const typed = legs.filter(({ from, to }) => event.legs.get(from)?.has(to)).length;
  return typed > 0
    ? `The event's own typed times and closed legs still hold on ${typed} of them.`
    : undefined;
}

export function medianRunnerInWords({ ground }: TimeOEvent, { pace, punch, climb }: Runner): string {
  const where = ground ? ` ${whereAtPace(ground)}` : "";
  return `The median runner takes ${formatDuration(Math.round(pace))} a kilometre${where} and ${punch} s at each control. A metre of climb counts as ${climb} on the flat.`;
}

export const errorInWords = (share: number): string => `${(100 * share).toFixed(1)}%`;

export const noTrialInWords =
  "Too few runners share legs to try the learned times on some who were left out.";

export const triedInWords = ({ runners, legs }: Trial): string =>
  `Tried on ${counted(legs, "leg")} of ${counted(runners, "runner")} who were left out`;

export function trialInWords(trial: Trial | undefined): string {
  if (!trial) return noTrialInWords;
  return `${triedInWords(trial)}, the median error is ${errorInWords(trial.after)}, against ${errorInWords(trial.before)} without the results.`;
}
