import type { ScoredRoute } from "../../route/solution";
import { useEvent } from "../../store/eventStore";
import { scorePlan, usePlan } from "../../store/planStore";
import { useResult } from "../../store/resultStore";
import { useIsPlanning } from "../../store/viewStore";

/** The route that the map shows too: my plan while I am planning, else the best. */
export function useTimelineRoute(): { route: ScoredRoute | undefined; isCurrent: boolean } {
  const event = useEvent();
  const plan = usePlan();
  const { result, isCurrent } = useResult();
  if (!useIsPlanning()) return { route: result?.solution ?? undefined, isCurrent };
  const { stops, route } = scorePlan(event, plan);
  return { route: stops.length > 0 ? route : undefined, isCurrent: true };
}
