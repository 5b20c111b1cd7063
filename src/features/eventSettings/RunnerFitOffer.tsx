import { useMemo, type ReactElement } from "react";
import { changeRunner } from "../../event/edits/ruleEdits";
import { runnerOf } from "../../event/event";
import { formatDuration } from "../../event/times";
import { fitRunner } from "../../legs/fitRunner";
import { counted } from "../../report/words";
import { useEventRace } from "../../session/derived/derivedStore";
import { edit, useWholeEvent } from "../../session/eventStore";
import { noticeRefusal } from "../../session/noticeStore";
import { Button } from "../../ui/kit/Button";
import { TableHead } from "../../ui/kit/TableHead";
import "./RunnerFitOffer.css";

const doubts = {
  level: "No climb is known on these legs, so the climb factor stays as it is.",
  unclear:
    "These legs cannot tell climb from pace, so the climb factor stays as it is. Time a steep leg both ways.",
};

/** The pace and climb factor that the typed legs suggest. */
export function RunnerFitOffer(): ReactElement {
  const event = useWholeEvent();
  const measured = useEventRace();
  const fit = useMemo(() => measured && fitRunner(event, measured.legs.ways), [event, measured]);
  if (!fit) {
    return (
      <p className="small-print">
        {measured || event.legs.size === 0
          ? "Test-run a few legs and type their times under Legs, to be offered the pace and climb that fit them."
          : "The pace that fits the typed legs follows once the legs are worked out."}
      </p>
    );
  }
  const { pace, climb, climbDoubt, legCount, miss, missNow, worst } = fit;
  const isInUse = pace === runnerOf(event).pace && climb === runnerOf(event).climb;
  const apply = (): void => edit("Fit the runner", (open) => changeRunner(open, { pace, climb }));

  return (
    <div className="sunken runner-fit" role="group" aria-label="Fit to typed legs">
      <div className="runner-fit-offer">
        <p>
          Best fit to {counted(legCount, "typed leg")}:{" "}
          <strong>
            pace {formatDuration(pace)}
            {!climbDoubt && `, climb ${climb}`}
          </strong>
        </p>
        <Button disabled={isInUse} onClick={() => noticeRefusal(apply)}>
          {isInUse ? "In use" : "Use this fit"}
        </Button>
      </div>
      <p className="small-print">
        {legCount > (climbDoubt ? 1 : 2)
          ? `It typically misses a leg by ${formatDuration(miss)}.`
          : "So few legs always fit: time more to test it."}
        {!isInUse && ` The present figures miss by ${formatDuration(missNow)}.`}
      </p>
      {climbDoubt && <p className="small-print">{doubts[climbDoubt]}</p>}
      <table>
        <TableHead
          titles={[worst.length < legCount ? "Legs that fit worst" : "Leg", "Typed", "By the fit"]}
        />
        <tbody>
          {worst.map(({ from, to, typed, estimate }, index) => (
            <tr key={index}>
              <th scope="row">
                {from} → {to}
              </th>
              <td>{formatDuration(typed)}</td>
              <td>{formatDuration(estimate)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
