import type { MeasuredLegs } from "../../legs/legTable";
import type { CardPlan } from "../../print/pocketCard";
import { proofInWords } from "../../report/sheetWords";
import type { Solution } from "../../rules/solution";
import { useResult } from "../../session/derived/derivedStore";
import { useViewStore } from "../../session/viewStore";
import { useMyPlan } from "../plan/planStore";

/** The routes that may be printed now. A hidden best route, or one for an older state, is not among them. */
export interface PrintRoutes {
  readonly best?: { readonly legs: MeasuredLegs; readonly solution: Solution };
  readonly card?: CardPlan;
  /** Why there is no `best`, where there is none. */
  readonly whyNoBest: string;
}

export function usePrintRoutes(): PrintRoutes {
  const { result, isCurrent } = useResult();
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const plan = useMyPlan();
  const myCard = plan && { name: "My plan", legs: plan.race.legs, route: plan.route };
  if (isBestHidden) return { card: myCard, whyNoBest: "The best route is hidden." };
  if (!isCurrent) return { card: myCard, whyNoBest: "No route has been found yet." };
  const best = result?.solution ? { legs: result.legs, solution: result.solution } : undefined;
  const bestCard = best && { name: proofInWords(best.solution), legs: best.legs, route: best.solution };
  return { best, card: myCard ?? bestCard, whyNoBest: "The event has no legal route." };
}
