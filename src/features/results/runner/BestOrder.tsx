import type { ReactElement } from "react";
import { formatDuration } from "../../../event/times";
import type { Comparison } from "../../../insight/review/review";
import { punchedCodes } from "../../../rules/solution";
import { useSelectionStore } from "../../../session/selectionStore";
import { pickPlace } from "../picking";

/** The controls of the best route at a runner's pace. */
export function BestOrder({
  comparison: { best, missed },
}: {
  readonly comparison: Comparison;
}): ReactElement {
  const selected = useSelectionStore((state) => state.codes);
  const codes = punchedCodes(best);
  return (
    <section className="results-part">
      <h2>Best route at their pace</h2>
      <ol className="runner-order" aria-label="Controls in order">
        {codes.map((code) => (
          <li key={code}>
            <button
              type="button"
              className="chip"
              data-missed={missed.includes(code) || undefined}
              aria-pressed={selected.includes(code)}
              onClick={() => pickPlace(code)}
            >
              {code}
              {missed.includes(code) && <span className="visually-hidden">, not scored</span>}
            </button>
          </li>
        ))}
      </ol>
      <p className="small-print">
        {codes.length === 0 && "It takes no control. "}
        It finishes in {formatDuration(best.finishTime)}
        {best.penalty > 0 && `, with a penalty of ${best.penalty}`}.
        {missed.length > 0 && " The runner did not score the controls in bold."}
      </p>
    </section>
  );
}
