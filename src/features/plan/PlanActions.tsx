import { EyeOff, Redo2, Undo2 } from "lucide-react";
import type { ReactElement } from "react";
import { useAnswer } from "./planAdviceStore";
import { adoptStops, redoPlan, undoPlan, usePlanStore, type ScoredPlan } from "./planStore";
import { setBestHidden, useViewStore } from "../../session/viewStore";
import { Button, IconButton } from "../../ui/kit/Button";
import { SearchOn } from "./SearchOn";

export function PlanActions({ scored }: { readonly scored: ScoredPlan }): ReactElement {
  const { past, future } = usePlanStore();
  const { race, stops } = scored;
  const best = useAnswer("best")?.wayOn;
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  return (
    <div className="plan-actions">
      <IconButton label="Undo in my plan" icon={Undo2} disabled={past.length === 0} onClick={undoPlan} />
      <IconButton label="Redo in my plan" icon={Redo2} disabled={future.length === 0} onClick={redoPlan} />
      <Button look="quiet" disabled={stops.length === 0} onClick={() => adoptStops(race, [])}>
        Clear
      </Button>
      {!isBestHidden && (
        <div className="plan-best-actions">
          <SearchOn topic="best" />
          <Button disabled={!best} onClick={() => best && adoptStops(race, best.stops)}>
            Use the best
          </Button>
          <IconButton label="Hide the best route" icon={EyeOff} onClick={() => setBestHidden(true)} />
        </div>
      )}
    </div>
  );
}
