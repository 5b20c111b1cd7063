import type { ReactElement } from "react";
import { checkAgain, stopCheck } from "../../session/derived/checking";
import { useDerived } from "../../session/derived/derivedStore";
import { Button } from "../../ui/kit/Button";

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

export function CheckStatus(): ReactElement {
  const { text, action } = useStatus();
  return (
    <div className="check-status">
      <p aria-live="polite">{text}</p>
      {action && <Button onClick={action.run}>{action.label}</Button>}
    </div>
  );
}
