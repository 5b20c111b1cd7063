import { Footprints } from "lucide-react";
import type { ReactElement } from "react";
import { surveyOpenEvent, useSurveyStore } from "../../store/surveying";
import { Button } from "../kit/Button";
import { EmptyState } from "../kit/EmptyState";

/** Stands in for the plan while there are no leg times to score it by. */
export function AwaitingLegs(): ReactElement {
  const hasFailed = useSurveyStore((state) => state.failure !== undefined);
  return (
    <EmptyState
      icon={Footprints}
      title={hasFailed ? "The legs could not be worked out" : "Working out legs…"}
      actions={hasFailed && <Button onClick={surveyOpenEvent}>Try again</Button>}
    >
      Your plan is kept, and is scored as soon as the leg times are known.
    </EmptyState>
  );
}
