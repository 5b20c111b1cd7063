import type { Solution } from "./solution";

/** The better route and the tighter bound of two answers for the same race. */
export function combineSolutions(known: Solution, found: Solution): Solution {
  const isBetter =
    found.score > known.score || (found.score === known.score && found.finishTime < known.finishTime);
  const best = isBetter ? found : known;
  const upperBound = Math.min(known.upperBound, found.upperBound);
  return { ...best, upperBound, status: upperBound === best.score ? "optimal" : "best-found" };
}
