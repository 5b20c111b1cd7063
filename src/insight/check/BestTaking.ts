import { expandRoute } from "../../rules/expandRoute";
import type { Replay } from "../../rules/replay";
import type { Solution } from "../../rules/solution";
import type { Work } from "../../work/work";
import { attempt, type Inquiry } from "./Inquiry";

/** The best route that takes some controls, whatever they cost. Any route that any question finds may better it. */
export class BestTaking {
  readonly places: readonly number[];
  /** Null where it is proven that none is legal, and undefined until that is or one is found. */
  route: Replay | null | undefined;
  private bound = Infinity;
  private readonly inquiry: Inquiry;

  /** `isInReach` says whether each of them could be punched alone. */
  constructor(inquiry: Inquiry, places: readonly number[], isInReach: boolean) {
    this.inquiry = inquiry;
    this.places = places;
    if (!isInReach) this.route = null;
    else if (places.length === 1) this.note(expandRoute(inquiry.race, inquiry.ways, places));
  }

  note(route: Replay): void {
    const counts = !route.fault && this.places.every((place) => route.held.has(place));
    if (counts && route.score > (this.route?.score ?? -Infinity)) this.route = route;
  }

  isProven(best: Solution): boolean {
    return this.route === null || (this.route?.score ?? -Infinity) >= Math.min(best.upperBound, this.bound);
  }

  /** A task of the check. */
  *search(allowance: number): Work<boolean> {
    const { inquiry, route: known } = this;
    const { race, ways, warmStart, solverOptions, check, routes } = inquiry;
    if (this.isProven(check.best)) return true;
    const atMost = Math.min(check.best.upperBound, this.bound);
    const firstRoutes = [known?.punched ?? this.places, routes[0].punched];
    const question = { mustTake: this.places, atMost, firstRoutes, ways, warmStart: warmStart.copy() };
    const { route, bound, isProven } = yield* attempt(race, question, solverOptions, allowance);
    this.bound = Math.min(atMost, bound);
    if (isProven && !route && !known) this.route = null;
    inquiry.note(route ?? known ?? routes[0]);
    return isProven;
  }
}
