import type { TimeOEvent } from "../../event/event";
import { areEstimatesFitted } from "../../legs/learned/learnedTimes";
import { legSource } from "../../legs/legSource";

/** What an estimated leg rests on: a straight line, drawn shapes alone, or a map that was read. */
type Estimate = "straight" | "shapes" | "map";

/** A leg is learned from results, or estimated. A fitted estimate has the factors that were learned from other legs. */
export type Basis = "results" | Estimate | `${Estimate}Fitted`;

/** How real times differ from estimated ones. The two errors are standard deviations of the logarithm. */
interface LegError {
  /** Real over planned time for the median runner. Above 1, as the search picks the legs that we underestimate. */
  readonly bias: number;
  /** Shared by the whole route, so it never averages out. */
  readonly shared: number;
  /** Of each leg on its own. */
  readonly own: number;
}

export type LegErrors = Readonly<Record<Basis, LegError>>;

/**
 * Set so that the ranges hold the overruns of `npm run bench:accuracy`, and that on a read map stays within 30% from
 * eight legs up. Drawn shapes were not measured here, and are taken as little better than straight lines.
 * Nor were streets, which are taken as any other map.
 */
const estimateErrors: Readonly<Record<Estimate, LegError>> = {
  straight: { bias: 1.21, shared: 0.105, own: 0.26 },
  shapes: { bias: 1.2, shared: 0.1, own: 0.25 },
  map: { bias: 1.09, shared: 0.09, own: 0.15 },
};

export const legErrors: LegErrors = {
  // These hold the overruns of `npm run bench:learning`.
  results: { bias: 1.02, shared: 0.04, own: 0.12 },
  ...estimateErrors,
  // The learned caution has the bias in it already.
  straightFitted: { ...estimateErrors.straight, bias: 1 },
  shapesFitted: { ...estimateErrors.shapes, bias: 1 },
  mapFitted: { ...estimateErrors.map, bias: 1 },
};

/** Undefined for a typed leg, which is taken at its word. */
export function basisOf(event: TimeOEvent, from: string, to: string): Basis | undefined {
  const source = legSource(event, from, to);
  if (source === "typed") return undefined;
  if (source === "results") return "results";
  const estimate = source === "straight" ? "straight" : event.ground ? "map" : "shapes";
  return areEstimatesFitted(event) ? `${estimate}Fitted` : estimate;
}
