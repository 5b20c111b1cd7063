import { useState, type ReactElement } from "react";
import { changeInWords, codesOf, demandsInWords, gainInWords } from "../../insight/plan/planInWords";
import { useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { useAnswer, type Answer } from "./planAdviceStore";
import { adoptStops, type ScoredPlan } from "./planStore";
import { Proof, SearchOn } from "./Proof";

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
        <strong className="hint">Best single change</strong> {isWithheld ? "Ask when you are stuck." : advice}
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

function endingInWords(answer: Answer | undefined, { race, stops, route }: ScoredPlan): string {
  if (!answer || answer.wayOn === undefined)
    return answer?.isSearching === false ? "None found." : "Looking…";
  const { wayOn, request } = answer;
  const demands = demandsInWords(request);
  if (!wayOn) return `No legal route goes on from here${demands && ` and takes ${demands}`}.`;
  const onward = codesOf(race, wayOn.stops.slice(stops.length));
  if (onward.length === 0) return "Go straight to the finish.";
  return `Go on to ${onward.join(", ")}: ${gainInWords(wayOn.route, route)}.`;
}

/** The best way on from the last stop of the plan. */
export function EndingAdvice({ scored }: { readonly scored: ScoredPlan }): ReactElement {
  const answer = useAnswer("ending");
  const wayOn = answer?.wayOn;
  const addsStops = !!wayOn && wayOn.stops.length > scored.stops.length;
  return (
    <div className="plan-advice" role="group" aria-label="Finish my plan from here">
      <p>
        <strong className="hint">Finish my plan from here</strong> {endingInWords(answer, scored)}{" "}
        {answer && <Proof answer={answer} />}
      </p>
      <SearchOn topic="ending" />
      <Button aria-disabled={!addsStops} onClick={() => addsStops && adoptStops(scored.race, wayOn.stops)}>
        Finish it
      </Button>
    </div>
  );
}
