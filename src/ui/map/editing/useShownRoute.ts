import { useState } from "react";
import { useShallow } from "zustand/react/shallow";
import type { TimeOEvent } from "../../../event/event";
import type { Visit } from "../../../route/solution";
import { useResultStore } from "../../../store/resultStore";

interface ShownRoute {
  /** The state of the event that the route belongs to. */
  readonly event: TimeOEvent | undefined;
  readonly visits: readonly Visit[];
}

const noVisits: readonly Visit[] = [];

/**
 * The route for the map. Each new one places all labels anew, so a report that only tightens the bound
 * changes nothing here, and a better route waits while a place is being moved.
 */
export function useShownRoute(isMoving: boolean): ShownRoute {
  const [held, setHeld] = useState<ShownRoute>();
  const shown = useResultStore(
    useShallow(
      ({ result }) => held ?? { event: result?.event, visits: result?.solution?.visits ?? noVisits },
    ),
  );
  if (isMoving !== (held !== undefined)) setHeld(isMoving ? shown : undefined);
  return shown;
}
