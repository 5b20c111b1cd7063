import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { isBetter } from "../../rules/solution";
import type { Question } from "../question";
import { punchesOf, type Punch } from "./punches";

/** The best real route that any case has led to. */
export class BestSoFar {
  route: Replay | undefined;
  punches: readonly Punch[] = [];
  private readonly race: Race;
  private readonly question: Question;

  constructor(race: Race, question: Question) {
    this.race = race;
    this.question = question;
  }

  /** The least score that would be an improvement. */
  get target(): number {
    return this.route ? this.route.score + 1 : (this.question.atLeast ?? -Infinity);
  }

  /** The same for points less the whole penalty, which is what cases count. Where the score stops at 0, any route reaches 0. */
  get targetOfCases(): number {
    return this.race.rules.neverNegative && this.target <= 0 ? -Infinity : this.target;
  }

  /** Keeps a route if it counts and is better. Of equal routes the first is kept, unless a later one is home sooner. */
  offer(route: Replay): void {
    const { mustTake = [], atLeast = -Infinity } = this.question;
    if (route.fault || route.score < atLeast || !mustTake.every((place) => route.held.has(place))) return;
    if (this.route && !isBetter(route, this.route)) return;
    this.route = route;
    this.punches = punchesOf(this.race, route);
  }
}
