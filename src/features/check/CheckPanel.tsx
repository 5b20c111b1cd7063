import { ClipboardCheck } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { counted } from "../../report/words";
import { checkAgain, stopCheck } from "../../session/derived/checking";
import { useCheckAnswer, useDerived } from "../../session/derived/derivedStore";
import { useEventStore } from "../../session/eventStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { NoRoute } from "../route/NoRoute";
import { showCheck } from "./checkStore";
import { Findings } from "./Findings";
import { Questions } from "./Questions";
import "./CheckPanel.css";

interface Status {
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

function useStatus(): Status {
  const { status, value, wasStopped, failure } = useDerived((state) => state.check);
  const again = (label: string): Status["action"] => ({ label, run: checkAgain });
  if (status === "running")
    return { text: "Checking the course…", action: { label: "Stop", run: stopCheck } };
  if (status === "waiting") return { text: "Waiting for the best route…" };
  if (failure !== undefined) return { text: `The check failed. ${failure}`, action: again("Try again") };
  if (wasStopped) return { text: "The check was stopped.", action: again("Check again") };
  if (value?.check?.isComplete) return { text: "Checked." };
  return { text: "Checked. Some figures are not proven.", action: again("Check longer") };
}

function CheckStatus(): ReactElement {
  const { text, action } = useStatus();
  return (
    <div className="small-print check-status">
      <p aria-live="polite">{text}</p>
      {action && <Button onClick={action.run}>{action.label}</Button>}
    </div>
  );
}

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
        <div className="answers" aria-busy={!isCurrent}>
          {answer.check.best.score > (scoreShown ?? Infinity) && (
            <p className="small-print check-better">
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
