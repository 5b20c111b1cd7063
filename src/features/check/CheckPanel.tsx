import { ClipboardCheck } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { counted } from "../../report/words";
import { useCheckAnswer, useDerived } from "../../session/derived/derivedStore";
import { showCheck } from "./checkStore";
import { useEventStore } from "../../session/eventStore";
import { EmptyState } from "../../ui/kit/EmptyState";
import { NoRoute } from "../route/NoRoute";
import { CheckStatus } from "./CheckStatus";
import { Findings } from "./Findings";
import { Questions } from "./Questions";
import "./CheckPanel.css";

/** The check runs for as long as this is on the page. */
function RunningCheck(): ReactElement {
  useEffect(() => showCheck(), []);
  const { answer, isCurrent } = useCheckAnswer();
  const scoreShown = useDerived(({ solution: { value: result } }) =>
    result?.event === answer?.event ? result?.solution?.score : undefined,
  );
  if (isCurrent && answer?.check === null) return <NoRoute />;
  return (
    <div className="check-panel">
      <CheckStatus />
      {answer?.check && (
        <div className="check-answers" aria-busy={!isCurrent}>
          {answer.check.best.score > (scoreShown ?? Infinity) && (
            <p className="check-note check-better">
              The check has found a route of {counted(answer.check.best.score, "point")}, better than the one
              above, and measures from that.
            </p>
          )}
          <Findings event={answer.event} legs={answer.legs} check={answer.check} />
          <Questions event={answer.event} check={answer.check} />
        </div>
      )}
    </div>
  );
}

export function CheckPanel(): ReactElement {
  const hasControls = useEventStore((state) => state.event.controls.length > 0);
  if (hasControls) return <RunningCheck />;
  return (
    <EmptyState icon={ClipboardCheck} title="Nothing to check yet">
      Add controls on the map or under Controls, and this tab tells you whether the course is a good one.
    </EmptyState>
  );
}
