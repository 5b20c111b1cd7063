import { useState, type ReactElement } from "react";
import { formatDuration } from "../../../event/times";
import type { LegRuns, Review } from "../../../insight/review/review";
import { listed, signed } from "../../../report/words";
import { selectPlaces, useSelectionStore } from "../../../session/selectionStore";
import { Button } from "../../../ui/kit/Button";
import { LearnSection } from "../../learning/LearnSection";
import { isSameLeg, pickLeg } from "../picking";
import { PickTable } from "../PickTable";
import { TotalsOnly } from "../TotalsOnly";
import "./setter.css";

/** An estimate that is this far out is marked: one runner's leg seldom strays as far. */
const farOut = 0.25;
/** Fewer runners say little of a leg. */
const leastRunners = 3;

function EstimateError({ leg: { seconds, estimate, runners } }: { readonly leg: LegRuns }): ReactElement {
  if (!seconds || estimate === undefined) return <td />;
  const error = estimate / seconds - 1;
  const rounded = Math.round(100 * error);
  return (
    <td className={Math.abs(error) >= farOut && runners >= leastRunners ? "setter-far-out" : "muted"}>
      {rounded > 0 ? `+${rounded}` : signed(rounded)}%
    </td>
  );
}

function LegTable({ legRuns }: { readonly legRuns: readonly LegRuns[] }): ReactElement {
  const { codes, leg: picked } = useSelectionStore();
  // A leg that is picked takes the place of the controls in the selection, but the list stays as it is.
  const [around, setAround] = useState(codes);
  if (!picked && codes !== around) setAround(codes);
  const rows = legRuns.filter(
    ({ from, to }) => around.length === 0 || around.includes(from) || around.includes(to),
  );
  return (
    <section>
      <div className="results-part" data-over-table>
        <div className="setter-heading">
          <h2>{around.length > 0 ? `Legs to and from ${listed(around)}` : "Legs that were run"}</h2>
          {around.length > 0 && <Button onClick={() => selectPlaces([])}>Show all legs</Button>}
        </div>
        <p className="small-print">
          {rows.length === 0
            ? "Nobody ran any."
            : "The real time is the median runner’s. The estimate is the event’s own without results, scaled to the speed of the field."}
        </p>
      </div>
      {rows.length > 0 && (
        <PickTable
          key={around.join()}
          label="Runners and times on each leg"
          className="setter-legs"
          titles={["Leg", "Runners", "Real time", "Estimate", "Error"]}
          rows={rows}
          isPicked={(leg) => isSameLeg(leg, picked)}
          onPick={pickLeg}
          cells={(leg, button) => (
            <>
              <th scope="row">{button(`${leg.from} → ${leg.to}`)}</th>
              <td>{leg.runners}</td>
              <td>{leg.seconds !== undefined && formatDuration(leg.seconds)}</td>
              <td>{leg.estimate !== undefined && formatDuration(leg.estimate)}</td>
              <EstimateError leg={leg} />
            </>
          )}
        />
      )}
    </section>
  );
}

/** What the results teach, and each leg's estimate against the truth. */
export function LegTimesReview({ review: { ranking, splits } }: { readonly review: Review }): ReactElement {
  if (ranking.length > 0 && !ranking.some(({ run }) => run)) return <TotalsOnly />;
  return (
    <>
      <div className="results-part">
        <LearnSection />
      </div>
      {splits && ranking.length > 0 && <LegTable legRuns={splits.legRuns} />}
    </>
  );
}
