import { Footprints } from "lucide-react";
import type { ReactElement } from "react";
import { useDerived } from "../../session/derived/derivedStore";
import { measureOpenEvent } from "../../session/derived/measuring";
import { Button } from "../../ui/kit/Button";
import { EmptyState } from "../../ui/kit/EmptyState";

/** Stands in for the plan while there are no leg times to score it by. */
export function AwaitingLegs(): ReactElement {
  const hasFailed = useDerived(({ legs }) => legs.status === "failed");
  return (
    <EmptyState
      icon={Footprints}
      title={hasFailed ? "The legs could not be worked out" : "Working out legs…"}
      actions={hasFailed && <Button onClick={measureOpenEvent}>Try again</Button>}
    >
      Your plan is kept, and is scored as soon as the leg times are known.
    </EmptyState>
  );
}
