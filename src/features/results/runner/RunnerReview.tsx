import type { ReactElement } from "react";
import { formatDuration } from "../../../event/times";
import type { Comparison, RankedRunner } from "../../../insight/review/review";
import { comparisonInWords, speedInWords, whyNotCompared } from "../../../report/reviewWords";
import { counted, signed } from "../../../report/words";
import { useDerived } from "../../../session/derived/derivedStore";
import { RunnerNotes } from "../RunnerNotes";
import { BestOrder } from "./BestOrder";
import { Losses } from "./Losses";
import { RunnerLegs } from "./RunnerLegs";
import { useComparison, type RunnerProps } from "./useComparison";
import "./RunnerReview.css";

function whoInWords({ place, placeInClass, result }: RankedRunner): string {
  const inClass =
    result.class && placeInClass !== undefined ? `${placeInClass} in ${result.class}` : result.class;
  return [place !== undefined && `Place ${place}`, inClass, result.club].filter(Boolean).join(" · ");
}

function scoreInParts({ points, penalty, finishTime }: RankedRunner): string {
  const sum = !!penalty && points !== undefined && `${points} − ${penalty}`;
  return [sum, finishTime !== undefined && `in ${formatDuration(finishTime)}`].filter(Boolean).join(", ");
}

function Figures({
  ranked,
  comparison,
}: {
  readonly ranked: RankedRunner;
  readonly comparison?: Comparison;
}): ReactElement {
  const best = comparison?.best;
  return (
    <dl className="runner-figures">
      <div data-whose="runner">
        <dt>Score</dt>
        <dd>
          <strong>{ranked.score === undefined ? "–" : signed(ranked.score)}</strong> {scoreInParts(ranked)}
        </dd>
      </div>
      {best && (
        <div data-whose="best">
          <dt>Best at their pace</dt>
          <dd>
            <strong>{signed(best.score)}</strong>{" "}
            {best.status === "optimal" ? "proven" : `to ${signed(best.upperBound)}, not proven`}
          </dd>
        </div>
      )}
    </dl>
  );
}

/** One runner beside the best route at their pace, or as much of that as there is. */
export function RunnerReview(props: RunnerProps): ReactElement {
  const { review, ranked } = props;
  const comparison = useComparison(props);
  const hasEnded = useDerived(({ review: { status } }) => status === "done" || status === "failed");
  const toCome = hasEnded
    ? "The search ended before it came to this runner’s pace."
    : "Looking for the best route at this runner’s pace…";
  const hasField = (review.splits?.factors.filter((factor) => factor !== undefined).length ?? 0) > 1;
  return (
    <article aria-label={ranked.result.name}>
      <div className="results-part">
        <header aria-live="polite">
          <h2 className="runner-name">{ranked.result.name}</h2>
          <p className="small-print">{whoInWords(ranked)}</p>
          <RunnerNotes ranked={ranked} />
        </header>
        {comparison ? (
          <p className="runner-verdict">{comparisonInWords(comparison)}</p>
        ) : (
          <p className="muted">{whyNotCompared(review, ranked) ?? toCome}</p>
        )}
        <Figures ranked={ranked} comparison={comparison} />
        {comparison && hasField && <p className="muted">Speed: {speedInWords(comparison.againstField)}.</p>}
      </div>
      {comparison && comparison.losses.length > 0 && (
        <section className="results-part">
          <h2>Where {counted(comparison.gap, "point")} went</h2>
          <Losses comparison={comparison} />
        </section>
      )}
      {comparison && <BestOrder comparison={comparison} />}
      {ranked.run && <RunnerLegs run={ranked.run} legs={comparison?.legs} />}
    </article>
  );
}
