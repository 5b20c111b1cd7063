import { legAtPace, type Race } from "../../rules/race";
import { replay, type Replay, type Stop } from "../../rules/replay";
import { isBetter, isPunch, solutionOf, type ScoredRoute, type Solution } from "../../rules/solution";
import type { WarmStart } from "../../solver/solver";
import type { Work } from "../../work/work";
import type { BestAtPaces } from "./review";

/** What is known of one pace. */
export interface Pace {
  readonly factor: number;
  /** How many asked for it. 0 for one that is only known from before. */
  readonly runners: number;
  /** The best so far, replayed at this pace. Null where no route is legal. */
  route?: Replay | null;
  /** No route scores more. */
  bound: number;
  /** It has had a first look of its own, so its route is fit to be shown. */
  isShown: boolean;
  /** Left by its last search for a proof. */
  warmStart?: WarmStart;
}

export const isSettled = ({ route, bound }: Pace): boolean => route === null || route?.score === bound;

/** The effort of replaying one visit. */
export const effortPerVisit = 100;

/**
 * The paces of one race, and what each tells of the others. No leg gets quicker as the factor grows, and a
 * runner may wait. So whatever can be done at one pace can be done at every quicker one.
 */
export class PaceTable {
  /** The quickest first. */
  readonly paces: readonly Pace[];
  private readonly race: Race;
  /** The race with a table to write on. A replay reads only its route's legs, so only those are scaled. */
  private readonly draft: Race;
  private readonly placeOf: ReadonlyMap<string, number>;

  constructor(race: Race, factors: readonly number[], known: BestAtPaces) {
    const counts = new Map([...known.keys()].map((factor) => [factor, 0]));
    for (const factor of factors) counts.set(factor, (counts.get(factor) ?? 0) + 1);
    this.race = race;
    this.draft = { ...race, legs: { ...race.legs, seconds: race.legs.seconds.slice() } };
    this.placeOf = new Map(race.legs.codes.map((code, place) => [code, place]));
    this.paces = [...counts]
      .sort(([one], [other]) => one - other)
      .map(([factor, runners]) => ({ factor, runners, bound: Infinity, isShown: known.has(factor) }));
    for (const pace of this.paces) {
      const solution = known.get(pace.factor);
      pace.route = solution && this.replayAt(pace, this.stopsOf(solution));
      if (solution) this.lowerBound(pace, solution.upperBound);
    }
  }

  /** It holds for every slower pace too, since their routes can all be run at this one. -Infinity says that none is legal. */
  lowerBound({ factor }: Pace, bound: number): void {
    for (const pace of this.paces.filter((each) => each.factor >= factor)) {
      pace.bound = Math.min(pace.bound, bound);
      if (bound === -Infinity) pace.route = null;
    }
  }

  /** Keeps a replay at this pace, if it is legal and better. */
  offer(pace: Pace, route: Replay): void {
    if (!route.fault && (!pace.route || isBetter(route, pace.route))) pace.route = route;
  }

  /** Runs the route of one pace at the others, leg for leg, since the fastest ways differ by rounding. */
  *shareRoute(source: Pace): Work {
    const { route } = source;
    if (!route) return;
    const stops = this.stopsOf(route);
    // Controls that it passes aside, it scores no more at a slower pace, and at a quicker one little more than its points.
    const mayGain = (pace: Pace): boolean =>
      (pace.route?.score ?? -Infinity) < (pace.factor > source.factor ? route.score : route.points);
    const others = this.paces.filter((pace) => pace !== source && !isSettled(pace) && mayGain(pace));
    for (const pace of others) {
      const there = this.replayAt(pace, stops);
      // A route that goes to a control after it has closed is none to show to a runner.
      const isInVain = there.visits.some(({ outcome }, at) => stops[at].waits && outcome === "too-late");
      if (!isInVain) this.offer(pace, there);
    }
    yield effortPerVisit * stops.length * others.length;
  }

  /** The others, the nearest in speed first. */
  around(centre: Pace): Pace[] {
    const distance = ({ factor }: Pace): number => Math.abs(Math.log(factor / centre.factor));
    return this.paces.filter((pace) => pace !== centre).sort((one, other) => distance(one) - distance(other));
  }

  get best(): BestAtPaces {
    const best = new Map<number, Solution | null>();
    for (const pace of this.paces) {
      const { factor, route, bound, isShown } = pace;
      if (route !== undefined && (isShown || isSettled(pace)))
        best.set(factor, route && solutionOf(route, bound));
    }
    return best;
  }

  private replayAt({ factor }: Pace, stops: readonly Stop[]): Replay {
    const { codes, seconds } = this.race.legs;
    for (let at = 1; at < stops.length; at++) {
      const leg = stops[at - 1].place * codes.length + stops[at].place;
      this.draft.legs.seconds[leg] = legAtPace(seconds[leg], factor);
    }
    return replay(this.draft, stops);
  }

  private stopsOf({ visits }: ScoredRoute): Stop[] {
    return visits.map((visit) => ({ place: this.placeOf.get(visit.code) ?? 0, waits: isPunch(visit) }));
  }
}
