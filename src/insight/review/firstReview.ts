import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import { controlVisits } from "./courseUse";
import { rankRunners } from "./ranking";
import type { Review } from "./review";

/** The ranking and the visits. They need neither leg times nor a search, so they are there at once. */
export function firstReview(event: TimeOEvent, runners: readonly RunnerResult[]): Review {
  const ranking = rankRunners(event, runners);
  return { ranking, controls: controlVisits(event, ranking), best: new Map() };
}
