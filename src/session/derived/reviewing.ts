// event and results → review
import type { TimeOEvent } from "../../event/event";
import type { Review } from "../../insight/review/review";
import type { Derived } from "./derivedStore";

/** A review, or the pieces of it so far, with the event that it is of. */
export interface ReviewAnswer {
  readonly event: TimeOEvent;
  readonly review: Review;
}

/** The review of the open event's results, never of an older state. It runs for as long as a component uses it. */
export function useReview(): Derived<ReviewAnswer | undefined> {
  throw new Error("Not built.");
}
