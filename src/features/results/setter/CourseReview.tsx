import { useMemo, type ReactElement } from "react";
import { pointsOf } from "../../../report/controlWords";
import { courseInWords } from "../../../report/courseWords";
import { percent } from "../../../report/words";
import type { ReviewAnswer } from "../../../session/derived/derivedStore";
import { useSelectionStore } from "../../../session/selectionStore";
import { pickPlace } from "../picking";
import { PickTable } from "../PickTable";
import { TotalsOnly } from "../TotalsOnly";
import "./setter.css";

/** What the field made of the course. */
export function CourseReview({ event, review }: ReviewAnswer): ReactElement {
  const selected = useSelectionStore((state) => state.codes);
  const sentences = useMemo(() => courseInWords(event, review), [event, review]);
  const runs = review.ranking.filter(({ run }) => run).length;
  if (runs === 0) return <TotalsOnly />;
  const rows = review.controls
    .map((control, index) => ({ ...control, points: pointsOf(event.controls[index]) }))
    .sort((one, other) => other.visits - one.visits);
  const hasVainVisits = rows.some(({ visits, scored }) => scored < visits);
  return (
    <>
      <ul className="results-part" aria-label="Findings">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
      <PickTable
        label="Visits to each control"
        className="setter-controls"
        titles={["Control", "Points", "Visits", ...(hasVainVisits ? ["Scored"] : []), "Share of runners"]}
        rows={rows}
        isPicked={({ code }) => selected.includes(code)}
        onPick={({ code }) => pickPlace(code)}
        cells={({ code, points, visits, scored }, button) => (
          <>
            <th scope="row">{button(code)}</th>
            <td className="muted">{points}</td>
            <td>{visits}</td>
            {hasVainVisits && <td>{scored}</td>}
            <td className="muted">
              <div className="setter-share">
                <span className="results-share" style={{ width: `${(100 * visits) / runs}%` }} />
                {visits === 0 ? "nobody" : percent(visits, runs)}
              </div>
            </td>
          </>
        )}
      />
    </>
  );
}
