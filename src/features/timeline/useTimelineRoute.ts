import type { ScoredRoute } from "../../rules/solution";
import { useEventRace, useResult } from "../../session/derived/derivedStore";
import { scorePlan, usePlan } from "../plan/planStore";
import { useIsPlanning } from "../../session/viewStore";

/** The route that the map shows too: my plan while I am planning, else the best. */
export function useTimelineRoute(): { route: ScoredRoute | undefined; isCurrent: boolean } {
  const [race, plan] = [useEventRace()?.race, usePlan()];
  const { result, isCurrent } = useResult();
  if (!useIsPlanning()) return { route: result?.solution ?? undefined, isCurrent };
  const scored = race && scorePlan(race, plan);
  return { route: scored?.stops.length ? scored.route : undefined, isCurrent: true };
}
