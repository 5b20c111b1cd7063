import type { SpareRoute } from "../../insight/likely/spareRoute";
import type { MeasuredLegs } from "../../legs/legTable";
import type { CardPlan } from "../../print/pocketCard";
import { proofInWords } from "../../report/sheetWords";
import type { Solution } from "../../rules/solution";
import { useResult } from "../../session/derived/derivedStore";
import { useViewStore } from "../../session/viewStore";
import { useShownRoute } from "../likely/shownRoute";
import { useSpareStore } from "../likely/spareStore";
import { useMyPlan } from "../plan/planStore";

/** The routes that may be printed now. A hidden best route, or one for an older state, is not among them. */
export interface PrintRoutes {
  readonly best?: { readonly legs: MeasuredLegs; readonly solution: Solution | SpareRoute };
  readonly card?: CardPlan;
  /** Why there is no `best`, where there is none. */
  readonly whyNoBest: string;
}

export function routesOf(
  legs: MeasuredLegs,
  solution: Solution | SpareRoute,
): Pick<PrintRoutes, "best" | "card"> {
  return { best: { legs, solution }, card: { name: proofInWords(solution), legs, route: solution } };
}

export function usePrintRoutes(): PrintRoutes {
  const { shown, isCurrent } = useShownRoute();
  const { result, isCurrent: isResultCurrent } = useResult();
  const isSparing = useSpareStore(({ answer }) => answer !== undefined);
  const isBestHidden = useViewStore((state) => state.isBestHidden);
  const plan = useMyPlan();
  const myCard = plan && { name: "My plan", legs: plan.race.legs, route: plan.route };
  if (isBestHidden) return { card: myCard, whyNoBest: "The best route is hidden." };
  if (isResultCurrent && !result?.solution)
    return { card: myCard, whyNoBest: "The event has no legal route." };
  const whyNoBest = isSparing
    ? "No route with time to spare has been found."
    : "No route has been found yet.";
  if (!isCurrent) return { card: myCard, whyNoBest };
  const { best, card: bestCard } = shown ? routesOf(shown.legs, shown.route) : {};
  return { best, card: isSparing ? bestCard : (myCard ?? bestCard), whyNoBest };
}
