import type { ReactElement } from "react";

export function TotalsOnly(): ReactElement {
  return (
    <div className="results-part">
      <p className="sunken">
        These results have totals only, so the scores are the file’s own. For routes, the best at each
        runner’s pace, visits and leg times, add results with split times.
      </p>
    </div>
  );
}
