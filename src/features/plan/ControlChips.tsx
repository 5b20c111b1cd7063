import { pointsOf } from "../../report/controlWords";
import { Toolbar } from "radix-ui";
import { useId, type ReactElement } from "react";
import type { Plan } from "../../insight/plan/plan";
import { useEvent } from "../../session/eventStore";
import { changePlan } from "./planStore";

interface ControlChipsProps {
  readonly label: string;
  readonly chosen: readonly string[];
  readonly disabled?: readonly string[];
  readonly toggle: (plan: Plan, code: string) => Plan;
}

/** A switch for each control. They share one tab stop, and the arrow keys lead through them. */
export function ControlChips({ label, chosen, disabled, toggle }: ControlChipsProps): ReactElement {
  const id = useId();
  const { controls } = useEvent();
  return (
    <div className="field">
      <span id={id} className="field-label">
        {label}
      </span>
      <Toolbar.Root className="plan-chips" aria-labelledby={id}>
        {controls.map(({ code, ...scoring }) => (
          <Toolbar.Button
            key={code}
            className="chip plan-chip"
            aria-pressed={chosen.includes(code)}
            disabled={disabled?.includes(code)}
            onClick={() => changePlan((plan) => toggle(plan, code))}
          >
            {code}
            <small>·{pointsOf(scoring)}</small>
          </Toolbar.Button>
        ))}
      </Toolbar.Root>
    </div>
  );
}
