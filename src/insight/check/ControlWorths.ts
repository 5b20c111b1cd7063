import { limits } from "../../event/limits";
import { expandRoute } from "../../rules/expandRoute";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import type { Solution } from "../../rules/solution";
import type { ControlWorth } from "./courseCheck";
import { attempt, type Inquiry, type Task } from "./Inquiry";

/** Advised points are a multiple of the first of these that all the event's points are multiples of. */
const roundSteps = [10, 5];

/**
 * Raising a control's points raises every route that takes it alike. Just past the gap, the best of those
 * beats every route that leaves it out.
 */
function advisedPoints({ prizes }: Race, points: number, gap: number): number | undefined {
  const step = roundSteps.find((round) => prizes.every((prize) => (prize?.points ?? 0) % round === 0)) ?? 1;
  const advised = (Math.floor((points + gap) / step) + 1) * step;
  return gap > 0 && advised <= limits.points ? advised : undefined;
}

/** The best score of a route that takes each control. Any route that any question finds may raise it. */
export class ControlWorths {
  private readonly inquiry: Inquiry;
  /** By place, for each control: the best route that takes it, or null where none is legal. */
  private readonly routes = new Map<number, Replay | null>();
  private readonly bounds = new Map<number, number>();

  constructor(inquiry: Inquiry) {
    const { race, ways } = inquiry;
    this.inquiry = inquiry;
    race.prizes.forEach((prize, place) => {
      if (!prize) return;
      // No route gets to a control sooner, or home from it sooner, than the one that goes there alone.
      const isJoined = ways.seconds[place] + ways.seconds[place * ways.places + race.finish] < Infinity;
      const alone = isJoined ? expandRoute(race, ways, [place]) : undefined;
      this.routes.set(place, alone && !alone.fault && alone.punched.includes(place) ? alone : null);
    });
  }

  note(route: Replay): void {
    for (const place of route.punched) {
      if (route.score > (this.routes.get(place)?.score ?? -Infinity)) this.routes.set(place, route);
    }
  }

  list(best: Solution): ControlWorth[] {
    const { race } = this.inquiry;
    return [...this.routes].map(([place, route]) => {
      const code = race.legs.codes[place];
      if (!route) return { code, bestWith: null, isProven: true };
      const advised = advisedPoints(race, race.prizes[place]?.points ?? 0, best.score - route.score);
      const isProven = route.score >= this.boundAt(place, best);
      return { code, bestWith: route.score, isProven, route, advisedPoints: advised };
    });
  }

  tasks(): Task[] {
    return [...this.routes.keys()].map((place) => this.taskFor(place));
  }

  private boundAt(place: number, best: Solution): number {
    return Math.min(best.upperBound, this.bounds.get(place) ?? Infinity);
  }

  private taskFor(place: number): Task {
    const { inquiry, routes, bounds } = this;
    const atMostNow = (): number => this.boundAt(place, inquiry.check.best);
    return function* (allowance) {
      const { race, ways, warmStart, solverOptions } = inquiry;
      const [known, atMost] = [routes.get(place), atMostNow()];
      if (!known || known.score >= atMost) return true;
      const firstRoutes = [known.punched, inquiry.routes[0].punched];
      const question = { mustTake: [place], atMost, firstRoutes, ways, warmStart: warmStart.copy() };
      const { route, bound, isProven } = yield* attempt(race, question, solverOptions, allowance);
      bounds.set(place, Math.min(atMost, bound));
      inquiry.note(route ?? known);
      return isProven;
    };
  }
}
