import type { TimeOEvent } from "../../event/event";
import type { Comparison, Review } from "../../insight/review/review";

/** Downloads it. A failure is shown as a notice. */
export async function saveReviewCsv(_event: TimeOEvent, _review: Review): Promise<void> {
  throw new Error("Not built.");
}

/** Downloads one runner's page. A failure is shown as a notice. */
export async function saveRunnerPdf(
  _event: TimeOEvent,
  _review: Review,
  _comparison: Comparison,
): Promise<void> {
  throw new Error("Not built.");
}
