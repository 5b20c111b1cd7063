import { Check } from "lucide-react";
import type { ReactElement } from "react";
import type { RankedRunner, Review } from "../../insight/review/review";
import { whyNotCompared } from "../../report/reviewWords";
import { signed } from "../../report/words";
import { bestOf } from "./bestOf";

/** The best score at a runner's pace, as far as it is known. */
export function BestScore({
  review,
  ranked,
}: {
  readonly review: Review;
  readonly ranked: RankedRunner;
}): ReactElement {
  const best = bestOf(review, ranked);
  if (typeof best === "string") {
    return (
      <span className="muted results-best" title={whyNotCompared(review, ranked) ?? "Not found yet."}>
        {best === "none" ? "–" : "…"}
      </span>
    );
  }
  if (best.status !== "optimal") {
    return (
      <span className="results-best" title={`Not proven. No route has more than ${signed(best.upperBound)}.`}>
        <small className="small-print">at least</small> {signed(best.score)}
      </span>
    );
  }
  return (
    <span className="results-best" title="Proven">
      {signed(best.score)}
      <Check size={14} role="img" aria-label="proven" />
    </span>
  );
}
