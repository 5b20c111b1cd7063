import type { ReactElement } from "react";
import { runnerOf } from "../../event/event";
import { positionKindOf } from "../../event/places";
import { formatPace, formatPercent, setPace, setPercent } from "../../insight/plan/planEdits";
import { useEvent } from "../../session/eventStore";
import { Field } from "../../ui/kit/Field";
import { Fold } from "./Fold";
import { changePlan, usePlan } from "./planStore";

export function PaceFold(): ReactElement {
  const event = useEvent();
  const { paceFactor } = usePlan();
  const { pace } = runnerOf(event);
  const percent = formatPercent(paceFactor);
  return (
    <Fold title="My pace" setting={paceFactor === 1 ? undefined : `${percent} of the leg times`}>
      <div className="plan-fields">
        {positionKindOf(event) && (
          <Field
            label="Minutes per km"
            hint={`The event is set for ${formatPace(1, pace)}.`}
            value={formatPace(paceFactor, pace)}
            onCommit={(text) => changePlan((plan) => setPace(plan, text, pace))}
          />
        )}
        <Field
          label="My share of the leg times"
          hint="120% takes a fifth longer."
          value={percent}
          onCommit={(text) => changePlan((plan) => setPercent(plan, text))}
        />
      </div>
    </Fold>
  );
}
