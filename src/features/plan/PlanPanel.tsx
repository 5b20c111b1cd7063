import { Footprints } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { toggleStop } from "../../insight/plan/planEdits";
import { warningsOn } from "../../insight/plan/planInWords";
import { useEvent } from "../../session/eventStore";
import { followPlan } from "./planAdviceStore";
import { usePlan, useScoredPlan } from "./planStore";
import { showTab, useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { AwaitingLegs } from "./AwaitingLegs";
import { ChangeAdvice } from "./ChangeAdvice";
import { ControlChips } from "./ControlChips";
import { EndingAdvice } from "./EndingAdvice";
import { Fold } from "./Fold";
import { MarksFold } from "./MarksFold";
import { MidRaceFold } from "./MidRaceFold";
import { PaceFold } from "./PaceFold";
import { PlanActions } from "./PlanActions";
import { PlanScores } from "./PlanScores";
import { PlanTable } from "./PlanTable";
import { SlowerFold } from "./SlowerFold";
import { usePlanKeys } from "./usePlanKeys";
import "./PlanPanel.css";

export function PlanPanel(): ReactElement {
  const event = useEvent();
  const { controls } = event;
  const plan = usePlan();
  const scored = useScoredPlan();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  useEffect(followPlan, []);
  usePlanKeys();

  if (controls.length === 0) {
    const action = <Button onClick={() => showTab("controls")}>Go to Controls</Button>;
    return (
      <EmptyState icon={Footprints} title="Nothing to plan yet" actions={action}>
        Add controls, or open an event. Then draw your own route here and compare it with the best.
      </EmptyState>
    );
  }
  if (!scored) return <AwaitingLegs />;
  const isAllOnMap = controls.every((control) => control.position);
  const warnings = warningsOn(scored, scored.route).join(" ");
  return (
    <div className="plan-panel" tabIndex={-1}>
      <PlanScores scored={scored} />
      <PlanActions scored={scored} />
      <Fold title="Pick controls from a list" beginsOpen={!isAllOnMap}>
        <ControlChips
          label="In my plan"
          chosen={plan.stops}
          disabled={plan.midRace?.punched}
          toggle={toggleStop}
        />
      </Fold>
      {scored.stops.length > 0 ? (
        <PlanTable scored={scored} />
      ) : (
        <p className="plan-empty">
          {isAllOnMap ? "Click controls on the map" : "Pick controls"} in the order you would run them. Your
          plan is scored as you go, and the event stays as it is.
        </p>
      )}
      {warnings && <p className="plan-warning">{warnings}</p>}
      {scored.stops.length > 0 && <ChangeAdvice scored={scored} />}
      {scored.stops.length > 0 && !isBestHidden && <EndingAdvice scored={scored} />}
      <PaceFold />
      <SlowerFold scored={scored} />
      <MarksFold />
      <MidRaceFold />
    </div>
  );
}
