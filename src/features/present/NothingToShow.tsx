import { Eye, EyeOff, Route } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived } from "../../session/derived/derivedStore";
import { useEvent } from "../../session/eventStore";
import { setBestHidden, useTimeStyle, useViewStore } from "../../session/viewStore";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";
import { useWhyNoRoute } from "../noRoute/useWhyNoRoute";
import { describeScore } from "../score/scoreSummary";

/** Says why there is no route to present. */
export function NothingToShow(): ReactElement {
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const { headline, detail, isStale, verdict } = describeScore(
    useEvent(),
    useDerived(),
    useTimeStyle(),
    useWhyNoRoute(),
  );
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

export function ShowBestButton(): ReactElement {
  return (
    <Button icon={Eye} onClick={() => setBestHidden(false)}>
      Show the best route
    </Button>
  );
}
