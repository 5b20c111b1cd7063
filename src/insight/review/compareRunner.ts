import type { TimeOEvent } from "../../event/event";
import type { Comparison, RankedRunner, Review } from "./review";

/** Undefined until the runner has a pace and a best route at it. It searches nothing, and takes a few milliseconds. */
export function compareRunner(
  _event: TimeOEvent,
  _review: Review,
  _ranked: RankedRunner,
): Comparison | undefined {
  throw new Error("Not built.");
}
