import { useMemo, type ReactElement } from "react";
import { reviewAgain, stopReview, useReview } from "../../session/derived/reviewing";
import { Button } from "../../ui/kit/Button";
import { statusOf } from "./statusOf";

export function MadeUpLabel(): ReactElement {
  return (
    <strong className="results-made-up" title="Nobody ran these. They show what a review looks like.">
      Made-up results
    </strong>
  );
}

/** A quiet one is left out once there is nothing to wait for. */
export function ReviewStatus({ isQuiet }: { readonly isQuiet: boolean }): ReactElement | undefined {
  const derived = useReview();
  const status = useMemo(() => derived.value && statusOf(derived, derived.value.review), [derived]);
  const isMadeUp = derived.value?.event.results?.madeUp;
  if (!status) return undefined;
  const { action } = status;
  const text = isQuiet && !action && derived.status === "done" ? "" : status.text;
  if (!text && !isMadeUp) return undefined;
  return (
    <div className="small-print results-status">
      {isMadeUp && <MadeUpLabel />}
      {/* A count that runs would be read out without end. */}
      <p aria-live="polite" aria-busy={derived.status === "running"}>
        {text}
      </p>
      {action && <Button onClick={action === "Stop" ? stopReview : reviewAgain}>{action}</Button>}
    </div>
  );
}
