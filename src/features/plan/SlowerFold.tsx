import { useId, type ReactElement } from "react";
import type { SlowerRun } from "../../insight/plan/ifSlower";
import { slowdowns } from "../../insight/plan/plan";
import { codesOf } from "../../insight/plan/planInWords";
import { listInWords, signed } from "../../report/words";
import type { Race } from "../../rules/race";
import { useTimeStyle } from "../../session/viewStore";
import { Labelled } from "../../ui/kit/Field";
import { TableHead } from "../../ui/kit/TableHead";
import { Fold } from "./Fold";
import { useAnswer } from "./planAdviceStore";
import { changePlan, usePlan, type ScoredPlan } from "./planStore";
import "./PlanTable.css";

function SlowerCells({
  race,
  run: { route, rescue },
}: {
  readonly race: Race;
  readonly run: SlowerRun;
}): ReactElement {
  const { format } = useTimeStyle();
  return (
    <>
      <td>{format(route.finishTime)}</td>
      <td>{route.fault ? "not legal" : signed(route.score)}</td>
      <td>{rescue ? listInWords(codesOf(race, rescue.drop)) : "nothing"}</td>
      <td>{rescue && signed(rescue.route.score)}</td>
    </>
  );
}

export function SlowerFold({ scored }: { readonly scored: ScoredPlan }): ReactElement {
  const id = useId();
  const { margin } = usePlan();
  const { race, stops } = scored;
  const runs = useAnswer("review")?.slower;
  return (
    <Fold title="If I run slower" setting={margin > 0 ? `${margin}% safety margin` : undefined}>
      {stops.length > 0 && (
        <table className="times-table plan-table" aria-label="My plan at a slower pace" aria-busy={!runs}>
          <TableHead titles={["Slower by", "Finish", "Score", "Drop", "Score then"]} />
          <tbody>
            {slowdowns.map((percent, index) => (
              <tr key={percent}>
                <th scope="row">{percent}%</th>
                {runs ? <SlowerCells race={race} run={runs[index]} /> : <td colSpan={4}>…</td>}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      <Labelled id={id} label="Safety margin">
        <select
          id={id}
          value={margin}
          onChange={({ target }) => changePlan((plan) => ({ ...plan, margin: Number(target.value) }))}
        >
          <option value={0}>None</option>
          {slowdowns.map((percent) => (
            <option key={percent} value={percent}>
              {percent}% slower
            </option>
          ))}
        </select>
        <p className="field-note">“Best for me” becomes the route that scores most at that slower pace.</p>
      </Labelled>
    </Fold>
  );
}
