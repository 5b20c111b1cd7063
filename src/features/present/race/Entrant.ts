import type { ScoredRoute } from "../../../rules/solution";

/** A runner in the replay. */
export interface Entrant {
  /** Sets the colour. */
  readonly kind: "best" | "plan";
  readonly name: string;
  readonly route: ScoredRoute;
}
