import type { ReactElement } from "react";
import type { Seconds } from "../../../event/event";
import { formatDuration } from "../../../event/times";
import type { RunLeg } from "../../../insight/review/review";
import type { RecordedRun } from "../../../rules/recordedRun";
import type { VisitOutcome } from "../../../rules/solution";
import { useSelectionStore } from "../../../session/selectionStore";
import { useTimeStyle } from "../../../session/viewStore";
import { isSameLeg, pickLeg } from "../picking";
import { PickTable } from "../PickTable";

const noPoints: Record<VisitOutcome, string> = {
  punch: "0",
  "too-early": "too early",
  "too-late": "too late",
  again: "again",
  pass: "",
};

/** "+1:20" for a leg that was slower. */
const differenceOf = (lost: Seconds): string =>
  `${lost > 0 ? "+" : lost < 0 ? "−" : ""}${formatDuration(Math.abs(lost))}`;

interface RunnerLegsProps {
  readonly run: RecordedRun;
  /** Undefined for a runner without a comparison, whose punches stand alone. */
  readonly legs: readonly RunLeg[] | undefined;
}

export function RunnerLegs({ run: { visits }, legs }: RunnerLegsProps): ReactElement | undefined {
  const { codes, leg: picked } = useSelectionStore();
  const timeStyle = useTimeStyle();
  const rows = visits.slice(1).map((visit, index) => {
    const before = visits[index];
    const seconds = visit.isUntimed || before.isUntimed ? undefined : visit.arrive - before.arrive;
    const leg: RunLeg = legs?.[index] ?? { from: before.code, to: visit.code, seconds, isMistake: false };
    return { ...leg, visit };
  });
  if (rows.length === 0) return undefined;
  return (
    <section>
      <div className="results-part" data-over-table>
        <h2>Their legs</h2>
        {legs && <p className="small-print">The norm is what a leg takes at this runner’s pace.</p>}
      </div>
      <PickTable
        label="Their legs"
        className="runner-legs"
        titles={["Leg", "Points", "At", "Split", ...(legs ? ["Norm", "Difference"] : [])]}
        rows={rows}
        isPicked={(row) => isSameLeg(row, picked) || codes.includes(row.to)}
        onPick={pickLeg}
        cells={({ from, to, seconds, norm, isMistake, visit }, button) => (
          <>
            <th scope="row">
              {button(`${from} → ${to}`)} {isMistake && <span className="runner-mistake">mistake</span>}
            </th>
            <td className={visit.points > 0 ? undefined : "small-print"}>
              {visit.points || noPoints[visit.outcome]}
              {visit.worth !== undefined && <span className="small-print"> of {visit.worth}</span>}
              {visit.bonus && <span className="small-print"> +{visit.bonus} bonus</span>}
            </td>
            <td className="muted">{visit.isUntimed ? "no time" : timeStyle.format(visit.arrive)}</td>
            <td>{seconds !== undefined && formatDuration(seconds)}</td>
            {legs && (
              <>
                <td className="muted">{norm !== undefined && formatDuration(norm)}</td>
                <td className={isMistake ? "runner-lost" : "muted"}>
                  {seconds !== undefined && norm !== undefined && differenceOf(seconds - norm)}
                </td>
              </>
            )}
          </>
        )}
      />
    </section>
  );
}
