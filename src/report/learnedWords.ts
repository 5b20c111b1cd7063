import type { LearnedLegs } from "../event/learned";
import { counted } from "./words";

/** "212 legs were learned from the results of 48 runners." */
export function learnedInWords({ legs, runners }: LearnedLegs): string {
  const were = legs.length === 1 ? "was" : "were";
  return `${counted(legs.length, "leg")} ${were} learned from the results of ${counted(runners, "runner")}.`;
}
