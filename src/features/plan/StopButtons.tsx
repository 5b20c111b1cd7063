import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactElement } from "react";
import { moveStop, toggleStop } from "../../insight/plan/planEdits";
import { IconButton } from "../../ui/kit/Button";
import { changePlan } from "./planStore";

interface StopButtonsProps {
  readonly code: string;
  /** The codes of all the stops, in order. */
  readonly order: readonly string[];
}

export function StopButtons({ code, order }: StopButtonsProps): ReactElement {
  const index = order.indexOf(code);
  const moves = [
    { label: `Move ${code} earlier`, icon: ArrowUp, onto: order[index - 1] as string | undefined },
    { label: `Move ${code} later`, icon: ArrowDown, onto: order[index + 1] as string | undefined },
  ];
  return (
    <>
      {moves.map(({ onto, ...button }) => (
        <IconButton
          key={button.label}
          {...button}
          // Not `disabled`, which would drop the focus when a stop reaches an end.
          aria-disabled={onto === undefined}
          onClick={() => changePlan((plan) => moveStop(plan, code, onto ?? code))}
        />
      ))}
      <IconButton
        label={`Take ${code} out of the plan`}
        icon={X}
        onClick={({ currentTarget }) => {
          currentTarget.closest<HTMLElement>(".plan-panel")?.focus({ preventScroll: true });
          changePlan((plan) => toggleStop(plan, code));
        }}
      />
    </>
  );
}
