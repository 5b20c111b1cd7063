import type { ReactElement } from "react";
import type { Outlook } from "../../insight/likely/outlook";
import { noBestInWords } from "../../insight/plan/planInWords";
import { likelyInWords, likelyMeaning } from "../../report/likelyWords";
import { resultInWords } from "../../report/routeWords";
import { signed, unitOf } from "../../report/words";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { useTimeStyle, useViewStore } from "../../session/viewStore";
import { useAnswer, type Answer } from "./planAdviceStore";
import { usePlan, type ScoredPlan } from "./planStore";
import { Proof } from "./Proof";

function Score({ race, route }: { readonly race: Race; readonly route: Replay }): ReactElement {
  return (
    <>
      <p className="plan-figure" data-fault={route.fault}>
        <strong>{route.fault ? "Not legal" : signed(route.score)}</strong>{" "}
        {!route.fault && unitOf(route.score)}
      </p>{" "}
      <p>{resultInWords(race, route, useTimeStyle())}</p>
    </>
  );
}

function whyNoBest(answer: Answer | undefined, avoid: readonly string[]): [string, string] {
  if (!answer || (answer.isSearching && answer.wayOn === undefined)) return ["…", "Searching"];
  if (answer.wayOn === undefined) return ["None yet", "The search ended without a route"];
  return ["None", noBestInWords(answer.request, avoid)];
}

interface PlanScoresProps {
  readonly scored: ScoredPlan;
  readonly outlook: Outlook | undefined;
}

/** My plan beside my best route. */
export function PlanScores({ scored, outlook }: PlanScoresProps): ReactElement {
  const style = useTimeStyle();
  const { race, route } = scored;
  const { avoid } = usePlan();
  const answer = useAnswer("best");
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const [figure, reason] = isBestHidden ? ["?", "Hidden until you ask"] : whyNoBest(answer, avoid);
  const best = isBestHidden ? undefined : answer?.wayOn;
  return (
    <div className="small-print plan-scores">
      <div role="group" aria-label="My plan" aria-live="polite" aria-atomic>
        <h2>
          <i className="plan-key" /> My plan
        </h2>{" "}
        <Score race={race} route={route} />{" "}
        {outlook && <p title={likelyMeaning}>{likelyInWords(outlook, style)}</p>}
      </div>
      <div role="group" aria-label="Best for me">
        <h2>
          <i className="plan-key" data-best /> Best for me
        </h2>{" "}
        {answer && best ? (
          <>
            <Score race={race} route={best.route} /> <Proof answer={answer} />
          </>
        ) : (
          <>
            <p className="plan-figure">
              <strong>{figure}</strong>
            </p>{" "}
            <p>{reason}</p>
          </>
        )}
      </div>
    </div>
  );
}
