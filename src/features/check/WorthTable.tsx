import type { ReactElement } from "react";
import { pointsOf } from "../../report/controlWords";
import { findControl } from "../../event/places";
import { controlCosts } from "../../insight/findings/controlCosts";
import { pointsFix } from "../../insight/findings/finding";
import { signed } from "../../report/words";
import { TableHead } from "../../ui/kit/TableHead";
import { Unproven } from "./Answer";
import type { CheckProps } from "./checkStore";
import { ControlButton } from "./ControlButton";
import { CostIcon } from "./CostMark";
import { FixButton } from "./FixButton";

/** The controls that are on no best route, the dearest first. */
export function WorthTable({ event, check }: CheckProps): ReactElement {
  const costly = controlCosts(check).filter(({ band }) => band !== "free");
  return (
    <>
      <p className="small-print">
        A control’s cost is how far the best route that takes it falls short of the best of all. The map marks
        each by that share of the best score.
      </p>
      {costly.length > 0 && (
        <table className="check-table" aria-label="Controls on no best route">
          <TableHead titles={["Control", "Points", "Best with it", "Cost", "To join a best route"]} />
          <tbody>
            {costly.map(({ code, band, cost, bestWith, isProven, advisedPoints }) => {
              const control = findControl(event, code);
              return (
                <tr key={code}>
                  <th scope="row">
                    <ControlButton code={code} icon={<CostIcon band={band} />} />
                  </th>
                  <td>{control && pointsOf(control)}</td>
                  <td>{bestWith === null ? "no route" : signed(bestWith)}</td>
                  <td>
                    {cost}
                    <Unproven unless={isProven} />
                  </td>
                  <td>
                    {control && advisedPoints !== undefined && (
                      <FixButton fix={pointsFix(control, advisedPoints)} />
                    )}
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      )}
    </>
  );
}
