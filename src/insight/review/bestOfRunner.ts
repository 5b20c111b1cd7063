import type { Solution } from "../../rules/solution";
import type { RankedRunner, Review } from "./review";

/**
 * The pace that a runner is held to, and the best route at it. Each is undefined until it is known, and for good
 * with too few splits. The route is null where none is legal at that pace.
 */
export function bestOfRunner(
  { splits, best }: Review,
  { runner }: Pick<RankedRunner, "runner">,
): { readonly factor?: number; readonly best?: Solution | null } {
  const factor = splits?.factors[runner];
  return { factor, best: factor === undefined ? undefined : best.get(factor) };
}
