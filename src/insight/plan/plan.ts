import type { Seconds } from "../../event/event";
import type { Race } from "../../rules/race";

/** "I am at 42 at 31:10, with these punched." */
export interface MidRace {
  readonly code: string;
  readonly time: Seconds;
  readonly punched: readonly string[];
  /** What some of those were worth, where a control has several values. The others count as the most they can have been. */
  readonly worths?: readonly { readonly code: string; readonly points: number }[];
}

/**
 * What a competitor sets, apart from the event. A code that the event lacks is passed over but kept,
 * so that undoing the removal of a control brings it back into the plan.
 */
export interface Plan {
  /** The controls to go to, in order. A suggested route may come back to one for a richer window. */
  readonly stops: readonly string[];
  /** On every leg time of the event: 1.2 takes a fifth longer. */
  readonly paceFactor: number;
  /** Per cent slower than my pace at which a suggested route must still hold. */
  readonly margin: number;
  readonly mustTake: readonly string[];
  readonly avoid: readonly string[];
  readonly midRace?: MidRace;
}

export const emptyPlan: Plan = { stops: [], paceFactor: 1, margin: 0, mustTake: [], avoid: [] };

/** Per cent. */
export const slowdowns: readonly number[] = [5, 10, 20];

export const paceFactors = { least: 0.25, most: 5 };

/** A plan in the numbers of my race, which is at my pace and begins where I am. */
export interface PlanQuestion {
  readonly race: Race;
  readonly stops: readonly number[];
  readonly mustTake: readonly number[];
}
