import { Plus, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { addFieldRunner, changeFieldRunner, removeFieldRunner } from "../../event/edits/runnerFieldEdits";
import { limits } from "../../event/limits";
import { parseNumber } from "../../event/numbers";
import type { CourseCheck } from "../../insight/check/courseCheck";
import { fieldResults, type FieldResult } from "../../insight/findings/fieldResults";
import { counted } from "../../report/words";
import { punchedCodes } from "../../rules/solution";
import { edit, useEvent } from "../../session/eventStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { TableHead } from "../../ui/kit/TableHead";
import { RuleField } from "../eventSettings/RuleField";
import { Pending, Unproven } from "./Answer";
import { chosenAmong } from "./checkPicture";
import { chooseInCheck, useCheckStore } from "./checkStore";

function Result({ solution }: Pick<FieldResult, "solution">): ReactElement {
  if (solution === undefined) return <Pending />;
  if (solution === null) return <>No legal route</>;
  return (
    <>
      {counted(solution.score, "point")}
      <Unproven unless={solution.status === "optimal"} />
      <div className="small-print">{counted(punchedCodes(solution).length, "control")}</div>
    </>
  );
}

/** The runners as they are now, whatever state of the event the check belongs to. */
export function RunnerTable({ check }: { readonly check: CourseCheck }): ReactElement {
  const field = fieldResults(useEvent(), check);
  const shown = useCheckStore((state) => chosenAmong(field, state.runner));
  return (
    <>
      <p className="small-print">
        A factor of 1.5 takes half as long again on every leg. Pick a runner to see their best route.
      </p>
      <table className="check-table check-field" aria-label="Runners">
        <TableHead titles={["Map", "Runner", "Factor"]}>
          <th scope="col" colSpan={2}>
            Best route
          </th>
        </TableHead>
        <tbody>
          {field.map(({ name, factor, solution }, index) => (
            <tr key={index}>
              <td>
                <input
                  type="radio"
                  name="runner"
                  aria-label={`Show the route of ${name}`}
                  checked={index === shown}
                  onChange={() => chooseInCheck({ runner: index })}
                />
              </td>
              <td>
                <RuleField
                  hideLabel
                  label={`Name of runner ${index + 1}`}
                  value={name}
                  change={(event, text) => changeFieldRunner(event, index, { name: text })}
                />
              </td>
              <td>
                <RuleField
                  hideLabel
                  label={`Factor of runner ${index + 1}`}
                  inputMode="decimal"
                  value={String(factor)}
                  change={(event, text) => changeFieldRunner(event, index, { factor: parseNumber(text) })}
                />
              </td>
              <td>
                <Result solution={solution} />
              </td>
              <td>
                <IconButton
                  icon={Trash2}
                  label={`Remove ${name}`}
                  onClick={() => edit(`Remove ${name}`, (event) => removeFieldRunner(event, index))}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <div className="check-actions">
        <Button
          icon={Plus}
          disabled={field.length >= limits.fieldRunners}
          onClick={() => edit("Add runner", addFieldRunner)}
        >
          Add runner
        </Button>
      </div>
    </>
  );
}
