import type { FastestWays } from "../rules/fastestWays";
import type { Replay } from "../rules/replay";
import type { WarmStart } from "./WarmStart";

/** Which routes count, and what is known already. Places are numbered as in the race. */
export interface Question {
  /** Only routes that punch all of these count. */
  readonly mustTake?: readonly number[];
  /** Only routes that score this much count. The higher it is, the quicker the search. */
  readonly atLeast?: number;
  /** A bound that is already proven. A route that reaches it ends the search. */
  readonly atMost?: number;
  /** Orders of places to start from. They need not be legal. Of equal routes the first is kept. */
  readonly firstRoutes?: readonly (readonly number[])[];
  readonly warmStart?: WarmStart;
  /** Those of a race with the same legs and finish, to save working them out again. */
  readonly ways?: FastestWays;
}

export interface Outcome {
  /** The best route so far of those that count. */
  readonly route: Replay | undefined;
  /** No route that counts scores more. -Infinity when it is proven that none counts. */
  readonly bound: number;
}
