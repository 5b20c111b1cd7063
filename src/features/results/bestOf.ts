import { bestOfRunner } from "../../insight/review/bestOfRunner";
import type { RankedRunner, Review } from "../../insight/review/review";
import { whyNotCompared } from "../../report/reviewWords";
import type { Solution } from "../../rules/solution";

/** The best route at a runner's pace: "none" where there will be none, and "to come" until the search gets there. */
export function bestOf(review: Review, ranked: RankedRunner): Solution | "none" | "to come" {
  if (whyNotCompared(review, ranked) !== undefined) return "none";
  return bestOfRunner(review, ranked).best ?? "to come";
}
