import type { Race } from "../../rules/race";

/** A plan in the numbers of my race, which is at my pace and begins where I am. */
export interface PlanQuestion {
  readonly race: Race;
  readonly stops: readonly number[];
  readonly mustTake: readonly number[];
}
