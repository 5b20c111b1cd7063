import type { TimeOEvent } from "../../event/event";
import type { RunnerResult } from "../../event/results";
import type { LegMeasurer } from "../../legs/LegMeasurer";
import type { SolverOptions } from "../../solver/solver";
import type { Limits } from "../../work/runCooperatively";
import type { Review } from "./review";

export interface ReviewOptions extends Limits, SolverOptions {
  readonly measurer?: LegMeasurer;
  /** An earlier review of the same event and runners, to go on from. */
  readonly earlier?: Review;
  readonly onProgress?: (review: Review) => void;
}

/** The ranking and the visits. They need neither leg times nor a search, so they are there at once. */
export function firstReview(_event: TimeOEvent, _runners: readonly RunnerResult[]): Review {
  throw new Error("Not built.");
}

/** The whole review, or as much as there is when it is stopped. */
export async function reviewResults(
  _event: TimeOEvent,
  _runners: readonly RunnerResult[],
  _options: ReviewOptions = {},
): Promise<Review> {
  throw new Error("Not built.");
}
