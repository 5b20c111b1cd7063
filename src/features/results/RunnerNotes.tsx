import { Flag } from "lucide-react";
import type { ReactElement } from "react";
import type { RankedRunner } from "../../insight/review/review";
import { differenceInWords, standingInWords } from "../../report/reviewWords";

/** Why a runner has no place, and where their official result differs. */
export function RunnerNotes({
  ranked: { standing, differs },
}: {
  readonly ranked: RankedRunner;
}): ReactElement {
  return (
    <>
      {standing !== "ranked" && <small className="results-note">{standingInWords(standing)}</small>}
      {differs && (
        <small className="results-note" data-differs>
          <Flag size={12} aria-hidden /> {differenceInWords(differs)}
        </small>
      )}
    </>
  );
}
