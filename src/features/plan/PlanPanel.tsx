import { EyeOff, Footprints, Redo2, Undo2 } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { toggleStop } from "../../insight/plan/planEdits";
import { warningsOn } from "../../insight/plan/planInWords";
import { outlookInWords } from "../../report/likelyWords";
import { useDerived } from "../../session/derived/derivedStore";
import { measureOpenEvent } from "../../session/derived/measuring";
import { useEvent } from "../../session/eventStore";
import { setBestHidden, showTab, useTimeStyle, useViewStore } from "../../session/viewStore";
import { letterOf } from "../../ui/app/useShortcuts";
import { useListener } from "../../ui/kit/browserHooks";
import { Button, IconButton } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { useOutlook } from "../likely/shownRoute";
import { ChangeAdvice, EndingAdvice } from "./Advice";
import { ControlChips } from "./ControlChips";
import { Fold } from "./Fold";
import { followPlan, useAnswer } from "./planAdviceStore";
import { PlanScores } from "./PlanScores";
import {
  adoptStops,
  redoPlan,
  undoPlan,
  usePlan,
  usePlanStore,
  useScoredPlan,
  type ScoredPlan,
} from "./planStore";
import { PlanTable } from "./PlanTable";
import { SearchOn } from "./Proof";
import { MarksFold, MidRaceFold, PaceFold } from "./SettingFolds";
import { SlowerFold } from "./SlowerFold";
import "./PlanPanel.css";

/** Planning never changes the event: undo and redo act on the plan, and Delete removes no control. */
function onKeyDown(press: KeyboardEvent): void {
  const { target, key } = press;
  if (
    !(target instanceof Element) ||
    press.altKey ||
    target.closest(".dialog, .menu, .timeline, [data-dirty]")
  )
    return;
  if (press.ctrlKey || press.metaKey) {
    const letter = letterOf(press);
    if (letter !== "z" && letter !== "y") return;
    press.preventDefault();
    if (letter === "y" || press.shiftKey) redoPlan();
    else undoPlan();
  } else if ((key === "Delete" || key === "Backspace") && !target.matches("input, textarea")) {
    press.preventDefault();
  }
}

function PlanActions({ scored }: { readonly scored: ScoredPlan }): ReactElement {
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

/** Stands in for the plan while there are no leg times to score it by. */
function AwaitingLegs(): ReactElement {
  const hasFailed = useDerived(({ legs }) => legs.status === "failed");
  return (
    <EmptyState
      icon={Footprints}
      title={hasFailed ? "The legs could not be worked out" : "Working out legs…"}
      actions={hasFailed && <Button onClick={measureOpenEvent}>Try again</Button>}
    >
      Your plan is kept, and is scored as soon as the leg times are known.
    </EmptyState>
  );
}

export function PlanPanel(): ReactElement {
  const event = useEvent();
  const { controls } = event;
  const plan = usePlan();
  const scored = useScoredPlan();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const style = useTimeStyle();
  const outlook = useOutlook(event, scored && scored.stops.length > 0 ? scored.route : undefined);
  useEffect(followPlan, []);
  // On the document, so that it comes before the page's own shortcuts.
  useListener(document, "keydown", onKeyDown);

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
  const warnings = warningsOn(scored, scored.route, plan.avoid).join(" ");
  return (
    <div className="plan-panel" tabIndex={-1}>
      <PlanScores scored={scored} outlook={outlook} />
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
        <PlanTable scored={scored} outlook={outlook} />
      ) : (
        <p className="plan-empty">
          {isAllOnMap ? "Click controls on the map" : "Pick controls"} in the order you would run them. Your
          plan is scored as you go, and the event stays as it is.
        </p>
      )}
      {outlook && (
        <p className="small-print plan-likely">
          {outlookInWords(event, scored.route, outlook, style).join(" ")}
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
