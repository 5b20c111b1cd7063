import { EyeOff, Route } from "lucide-react";
import type { ReactElement } from "react";
import { useEvent } from "../../store/eventStore";
import { useResultStore } from "../../store/resultStore";
import { describeScore } from "../../store/scoreSummary";
import { useTimeStyle, useViewStore } from "../../store/viewStore";
import { EmptyState } from "../kit/EmptyState";
import { ShowBestButton } from "./ShowBestButton";

/** Says why there is no route to present. */
export function NothingToShow(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const { headline, detail, isStale, verdict } = describeScore(useEvent(), useResultStore(), useTimeStyle());
  if (isBestHidden) {
    return (
      <EmptyState icon={EyeOff} title="The best route is hidden" actions={<ShowBestButton />}>
        Show it when everyone has made a plan.
      </EmptyState>
    );
  }
  if (verdict && (isStale || verdict.kind === "searching" || verdict.kind === "surveying"))
    return <EmptyState title={verdict.text} />;
  return (
    <EmptyState icon={Route} title={headline}>
      {detail}
    </EmptyState>
  );
}
