import type { ReactElement } from "react";
import { codesOf, gainInWords } from "../../insight/plan/planInWords";
import { Button } from "../../ui/kit/Button";
import { useAnswer, type Answer } from "./planAdviceStore";
import { adoptStops, type ScoredPlan } from "./planStore";
import { Proof, SearchOn } from "./Proof";

function endingInWords(answer: Answer | undefined, { race, stops, route }: ScoredPlan): string {
  if (!answer || answer.wayOn === undefined)
    return answer?.isSearching === false ? "None found." : "Looking…";
  const { wayOn, request } = answer;
  if (!wayOn)
    return `No legal route goes on from here${request.mustTake.length > 0 ? " and takes every must-take control" : ""}.`;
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
        <strong>Finish my plan from here</strong> {endingInWords(answer, scored)}{" "}
        {answer && <Proof answer={answer} />}
      </p>
      <SearchOn topic="ending" />
      <Button aria-disabled={!addsStops} onClick={() => addsStops && adoptStops(scored.race, wayOn.stops)}>
        Finish it
      </Button>
    </div>
  );
}
