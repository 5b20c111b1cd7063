import { ArrowLeft, ChevronDown, ChevronUp, FileDown } from "lucide-react";
import { useEffect, useRef, type ReactElement } from "react";
import type { RankedRunner } from "../../../insight/review/review";
import { Button, IconButton } from "../../../ui/kit/Button";
import { useListener } from "../../../ui/kit/browserHooks";
import { ReplayButton } from "../ResultsBar";
import { openRunner } from "../resultsStore";
import { saveRunnerPdf } from "../saveReview";
import { useComparison, type RunnerProps } from "./useComparison";

/** The way back to the ranking, and on through `among`: the lines that it shows. */
export function RunnerBar(props: RunnerProps & { readonly among: readonly RankedRunner[] }): ReactElement {
  const { event, review, ranked, among } = props;
  const comparison = useComparison(props);
  const back = useRef<HTMLButtonElement>(null);
  // The line that was picked is gone, and the focus with it.
  useEffect(() => {
    if (document.activeElement === document.body) back.current?.focus({ preventScroll: true });
  }, []);
  useListener(document, "keydown", ({ key, target }) => {
    if (key === "Escape" && target instanceof Element && target.closest(".results")) openRunner(undefined);
  });

  const index = among.indexOf(ranked);
  // Not `disabled`, which would drop the focus at either end.
  const stepTo = (other: RankedRunner | undefined): object => ({
    "aria-disabled": !other,
    onClick: () => other && openRunner(other.runner),
  });
  return (
    <div className="results-bar">
      <div className="results-views">
        <Button
          ref={back}
          look="quiet"
          icon={ArrowLeft}
          aria-label="Back to the ranking"
          onClick={() => openRunner(undefined)}
        >
          Ranking
        </Button>
        {index >= 0 && among.length > 1 && (
          <>
            <IconButton icon={ChevronUp} label="Previous runner" {...stepTo(among[index - 1])} />
            <IconButton icon={ChevronDown} label="Next runner" {...stepTo(among[index + 1])} />
          </>
        )}
      </div>
      {ranked.run && <ReplayButton />}
      {comparison && (
        <Button
          look="quiet"
          icon={FileDown}
          aria-label="Download PDF"
          onClick={() => void saveRunnerPdf(event, review, comparison)}
        >
          PDF
        </Button>
      )}
    </div>
  );
}
