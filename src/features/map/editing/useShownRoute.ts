import { useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { TimeOEvent } from "../../../event/event";
import type { MeasuredLegs } from "../../../legs/legTable";
import type { Visit } from "../../../rules/solution";
import { useDerived } from "../../../session/derived/derivedStore";

interface ShownRoute {
  /** The state of the event that the route belongs to. */
  readonly event: TimeOEvent | undefined;
  readonly legs: MeasuredLegs | undefined;
  readonly visits: readonly Visit[];
}

const noVisits: readonly Visit[] = [];

/**
 * The route for the map. Each new one places all labels anew, so a report that only tightens the bound
 * changes nothing here, and a better route waits while a place is being moved.
 */
export function useShownRoute(isMoving: boolean): ShownRoute {
  const [held, setHeld] = useState<ShownRoute>();
  const shown = useDerived(
    useShallow(
      ({ solution: { value: result } }) =>
        held ?? { event: result?.event, legs: result?.legs, visits: result?.solution?.visits ?? noVisits },
    ),
  );
  if (isMoving !== (held !== undefined)) setHeld(isMoving ? shown : undefined);
  return shown;
}
