import { atPace, type Race } from "../../rules/race";
import { solutionOf, type Solution } from "../../rules/solution";
import { searchRace, type SolverOptions } from "../../solver/solver";
import type { Work } from "../../work/work";
import type { BestAtPaces } from "./review";

/** The factor that stands for all near it, so that runners of like speed share one search. */
export const nearestPace = (factor: number): number => Math.max(1, Math.round(100 * factor)) / 100;

/** The next quicker one of those. */
export const quickerPace = (pace: number): number => nearestPace(pace - 0.01);

export interface PacesQuestion {
  readonly race: Race;
  /** Each from `nearestPace`, in any order and with repeats. */
  readonly factors: readonly number[];
  /** Orders of places that may be good at some pace, such as the runners' own. No answer is worse than they are. */
  readonly routes?: readonly { readonly factor: number; readonly punched: readonly number[] }[];
  /** From an earlier run on the same race, to go on from. */
  readonly known?: BestAtPaces;
}

/** The best route at each pace. `onProgress` is told whenever more is known, so the work may be stopped at any time. */
export function* bestAtPaces(
  { race, factors }: PacesQuestion,
  options: SolverOptions,
  onProgress: (best: BestAtPaces) => void,
): Work<BestAtPaces> {
  const best = new Map<number, Solution | null>();
  for (const factor of new Set(factors)) {
    const { route, bound } = yield* searchRace(atPace(race, factor), {}, options);
    onProgress(new Map(best.set(factor, route ? solutionOf(route, bound) : null)));
  }
  return best;
}
