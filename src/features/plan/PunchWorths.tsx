import { useId, type ReactElement } from "react";
import { setWorth } from "../../insight/plan/planEdits";
import { windowsOf } from "../../rules/windows";
import { useEvent } from "../../session/eventStore";
import { Labelled } from "../../ui/kit/Field";
import { changePlan, useScoredPlan } from "./planStore";

/** For each punch so far at a control with several values, the one that it counts for. */
export function PunchWorths(): ReactElement | null {
  const id = useId();
  const { start, controls } = useEvent();
  const held = useScoredPlan()?.race.origin.held;
  const punches = controls.flatMap((control, index) => {
    const values = [...new Set(windowsOf(control).map(({ points }) => points))].sort(
      (one, other) => one - other,
    );
    const worth = held?.get(index + 1);
    return worth !== undefined && values.length > 1 ? { code: control.code, values, worth } : [];
  });
  if (punches.length === 0) return null;

  return (
    <div>
      <div className="field-row plan-worths">
        {punches.map(({ code, values, worth }, index) => (
          <Labelled key={code} id={`${id}-${index}`} label={`My punch at ${code} was worth`}>
            <select
              id={`${id}-${index}`}
              value={worth}
              onChange={({ target }) =>
                changePlan((plan) => setWorth(plan, start.code, code, Number(target.value)))
              }
            >
              {values.map((value) => (
                <option key={value}>{value}</option>
              ))}
            </select>
          </Labelled>
        ))}
      </div>
      <p className="field-note">
        Until you choose, a punch counts for the most that it can have been by now.
      </p>
    </div>
  );
}
