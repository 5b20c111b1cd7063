import type { ReactElement } from "react";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { waitingAnswer } from "../../insight/findings/shortAnswers";
import { counted } from "../../report/words";
import { TableHead } from "../../ui/kit/TableHead";
import { Answer, Unproven } from "./Answer";
import { ControlButton } from "./ControlButton";

export function WindowEffects({ check }: { readonly check: CourseCheck }): ReactElement {
  const shaping = check.windows.filter(({ shapesRoute }) => shapesRoute);
  const idle = check.windows.filter(({ shapesRoute }) => !shapesRoute);
  return (
    <>
      <Answer answer={waitingAnswer(check)} />
      {shaping.length > 0 && (
        <table className="check-table" aria-label="Windows that shape the route">
          <TableHead titles={["Window of", "Without it, the best route gains at least"]} />
          <tbody>
            {shaping.map(({ code, gainAtLeast, isProven }) => (
              <tr key={code}>
                <th scope="row">
                  <ControlButton code={code} />
                </th>
                <td>
                  {counted(gainAtLeast, "point")}
                  <Unproven unless={isProven} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {idle.length > 0 && (
        <div>
          <p className="small-print">
            Taking away any one of these windows leaves the best score as it is.
            <Unproven unless={idle.every(({ isProven }) => isProven)} />
          </p>
          {idle.map(({ code }) => (
            <ControlButton key={code} code={code} />
          ))}
        </div>
      )}
    </>
  );
}
