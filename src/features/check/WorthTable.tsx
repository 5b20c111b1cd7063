import type { ReactElement } from "react";
import type { TimeOEvent } from "../../event/event";
import { findControl } from "../../event/places";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { controlCosts } from "../../insight/findings/controlCosts";
import { pointsFix } from "../../insight/findings/pointsFix";
import { signed } from "../../report/words";
import { Unproven } from "./Answer";
import { ControlButton } from "./ControlButton";
import { CostIcon } from "./CostMark";
import { FixButton } from "./FixButton";

/** The controls that are on no best route, the dearest first. */
export function WorthTable({
  event,
  check,
}: {
  readonly event: TimeOEvent;
  readonly check: CourseCheck;
}): ReactElement {
  const costly = controlCosts(check).filter(({ band }) => band !== "free");
  return (
    <>
      <p className="check-note">
        A control’s cost is how far the best route that takes it falls short of the best of all. The map marks
        each by that share of the best score.
      </p>
      {costly.length > 0 && (
        <table className="check-table" aria-label="Controls on no best route">
          <thead>
            <tr>
              <th scope="col">Control</th>
              <th scope="col">Points</th>
              <th scope="col">Best with it</th>
              <th scope="col">Cost</th>
              <th scope="col">To join a best route</th>
            </tr>
          </thead>
          <tbody>
            {costly.map(({ code, band, cost, bestWith, isProven, advisedPoints }) => (
              <tr key={code}>
                <th scope="row">
                  <ControlButton code={code} icon={<CostIcon band={band} />} />
                </th>
                <td>{findControl(event, code)?.points}</td>
                <td>{bestWith === null ? "no route" : signed(bestWith)}</td>
                <td>
                  {cost}
                  <Unproven unless={isProven} />
                </td>
                <td>{advisedPoints !== undefined && <FixButton fix={pointsFix(code, advisedPoints)} />}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </>
  );
}
