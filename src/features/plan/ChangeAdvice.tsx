import { useState, type ReactElement } from "react";
import { changeInWords, gainInWords } from "../../insight/plan/planInWords";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { useAnswer } from "./planAdviceStore";
import { adoptStops, type ScoredPlan } from "./planStore";
import { SearchOn } from "./Proof";

/** The single change that gains most. In an exercise it is a hint, given for one state of the plan at a time. */
export function ChangeAdvice({ scored }: { readonly scored: ScoredPlan }): ReactElement {
  const change = useAnswer("review")?.change;
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [hinted, setHinted] = useState<ScoredPlan>();
  const isWithheld = isBestHidden && hinted !== scored;
  const { race, route } = scored;
  const advice = change
    ? `${changeInWords(race, change)}: ${gainInWords(change.route, route)}.`
    : change === null
      ? "No single change does better."
      : "Looking…";
  return (
    <div className="plan-advice" role="group" aria-label="Best single change">
      <p>
        <strong>Best single change</strong> {isWithheld ? "Ask when you are stuck." : advice}
      </p>
      <SearchOn topic="review" />
      <Button
        aria-disabled={!isWithheld && !change}
        onClick={() => (isWithheld ? setHinted(scored) : change && adoptStops(race, change.stops))}
      >
        {isWithheld ? "Give me a hint" : "Make it"}
      </Button>
    </div>
  );
}
