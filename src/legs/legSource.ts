import type { TimeOEvent } from "../event/event";
import { lacksCarriedWay } from "./carriedWays";
import { learnedLeg } from "./learned/learnedTimes";

/** Where a leg's time comes from. Programs rely on these words. */
export type LegSource = "typed" | "results" | "ground" | "straight";

export const legSourceWords: Readonly<Record<LegSource, string>> = {
  typed: "typed",
  results: "from results",
  ground: "over the ground",
  straight: "straight line",
};

/** Heights alone do not bend a leg, so it still counts as straight. */
export function legSource(event: TimeOEvent, from: string, to: string): LegSource {
  if (event.legs.get(from)?.has(to)) return "typed";
  if (learnedLeg(event, from, to)) return "results";
  if (lacksCarriedWay(event, from, to)) return "straight";
  return event.ground || event.terrain?.length ? "ground" : "straight";
}
