import { EyeOff, Route } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { describeScore } from "../score/scoreSummary";
import { useTimeStyle, useViewStore } from "../../session/viewStore";
import { EmptyState } from "../../ui/kit/EmptyState";
import { ShowBestButton } from "./ShowBestButton";

/** Says why there is no route to present. */
export function NothingToShow(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const { headline, detail, isStale, verdict } = describeScore(useEvent(), useDerived(), useTimeStyle());
  if (isBestHidden) {
    return (
      <EmptyState icon={EyeOff} title="The best route is hidden" actions={<ShowBestButton />}>
        Show it when everyone has made a plan.
      </EmptyState>
    );
  }
  if (verdict && (isStale || verdict.kind === "searching" || verdict.kind === "measuring"))
    return <EmptyState title={verdict.text} />;
  return (
    <EmptyState icon={Route} title={headline}>
      {detail}
    </EmptyState>
  );
}
