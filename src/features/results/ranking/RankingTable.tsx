import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { formatDuration } from "../../../event/times";
import type { RankedRunner, Review } from "../../../insight/review/review";
import { signed } from "../../../report/words";
import { BestScore } from "../BestScore";
import { PickTable } from "../PickTable";
import { openRunner } from "../resultsStore";
import { RunnerNotes } from "../RunnerNotes";

interface RankingTableProps {
  readonly review: Review;
  readonly lines: readonly RankedRunner[];
  /** The places are then those in the class. */
  readonly isOneClass: boolean;
  readonly hasPunches: boolean;
  readonly returnTo: number | undefined;
}

const titles = ["Place", "Runner", "Points", "Penalty", "Score", "Time"];

export function RankingTable({
  review,
  lines,
  isOneClass,
  hasPunches,
  returnTo,
}: RankingTableProps): ReactElement {
  return (
    <>
      <PickTable
        label="Ranking"
        className="ranking"
        titles={hasPunches ? [...titles, "Best at pace"] : titles}
        rows={lines}
        focusAt={lines.findIndex(({ runner }) => runner === returnTo)}
        onPick={({ runner }) => openRunner(runner)}
        cells={(ranked, button) => {
          const { result, place, placeInClass, points, penalty, score, finishTime } = ranked;
          return (
            <>
              <td className="muted">{(isOneClass ? placeInClass : place) ?? "–"}</td>
              <th scope="row">
                {button(result.name)}
                <small className="hint">{[result.club, result.class].filter(Boolean).join(" · ")}</small>
                <RunnerNotes ranked={ranked} />
              </th>
              <td className="muted">{points}</td>
              <td className="muted">{penalty ? signed(-penalty) : ""}</td>
              <td data-ranked={place !== undefined || undefined}>
                {score !== undefined && signed(score)}
                {!!penalty && points !== undefined && (
                  <small className="hint ranking-sum">
                    {points} − {penalty}
                  </small>
                )}
              </td>
              <td>{finishTime !== undefined && formatDuration(finishTime)}</td>
              {hasPunches && (
                <td>
                  <BestScore review={review} ranked={ranked} />
                </td>
              )}
            </>
          );
        }}
      />
      {hasPunches && (
        <p className="small-print results-part ranking-footnote">
          Best at pace is the most that a runner could have scored at their own speed, on leg times learned
          from these results. A tick <Check size={12} aria-hidden /> means that it is proven.
        </p>
      )}
    </>
  );
}
