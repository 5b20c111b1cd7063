import { atPace, type Race } from "../../rules/race";
import { replay, type Replay, type Stop } from "../../rules/replay";
import { isBetter, isPunch, solutionOf, type ScoredRoute, type Solution } from "../../rules/solution";
import type { WarmStart } from "../../solver/solver";
import type { Work } from "../../work/work";
import type { BestAtPaces } from "./review";

/** What is known of one pace. */
export interface Pace {
  readonly factor: number;
  /** How many asked for it. */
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

/** The effort of scaling one leg, and of replaying one visit. */
const effortPer = { leg: 4, visit: 40 };

/**
 * The paces of one race, and what each tells of the others. No leg gets quicker as the factor grows, and a
 * runner may wait. So whatever can be done at one pace can be done at every quicker one.
 */
export class PaceTable {
  /** The quickest first. */
  readonly paces: readonly Pace[];
  private readonly race: Race;
  private readonly placeOf: ReadonlyMap<string, number>;

  constructor(race: Race, factors: readonly number[], known: BestAtPaces) {
    const runners = new Map([...known.keys()].map((factor) => [factor, 0]));
    for (const factor of factors) runners.set(factor, (runners.get(factor) ?? 0) + 1);
    this.race = race;
    this.placeOf = new Map(race.legs.codes.map((code, place) => [code, place]));
    this.paces = [...runners]
      .sort(([one], [other]) => one - other)
      .map(([factor, runners]) => ({ factor, runners, bound: Infinity, isShown: known.has(factor) }));
    for (const pace of this.paces) {
      const solution = known.get(pace.factor);
      pace.route = solution && { ...solution, punched: this.punchedOf(solution) };
      if (solution) this.lowerBound(pace, solution.upperBound);
    }
  }

  /** It holds for every slower pace too, since their routes can all be run at this one. */
  lowerBound({ factor }: Pace, bound: number): void {
    for (const pace of this.paces) if (pace.factor >= factor) pace.bound = Math.min(pace.bound, bound);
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
    for (const pace of this.paces) {
      // At a slower pace it cannot score more than here, unless it passes a control that has opened by then.
      const isHopeless = (pace.route?.score ?? -Infinity) >= route.score && pace.factor > source.factor;
      if (pace === source || isSettled(pace) || isHopeless) continue;
      const there = replay(atPace(this.race, pace.factor), stops);
      // One that goes to a control for nothing is no route to show to a runner.
      if (there.visits.every((visit, at) => !stops[at].waits || visit.outcome !== "too-late"))
        this.offer(pace, there);
      yield effortPer.leg * this.race.legs.seconds.length + effortPer.visit * stops.length;
    }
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

  private stopsOf({ visits }: ScoredRoute): Stop[] {
    return visits.map((visit) => ({ place: this.placeOf.get(visit.code) ?? 0, waits: isPunch(visit) }));
  }

  private punchedOf(route: ScoredRoute): number[] {
    return this.stopsOf(route).flatMap(({ place, waits }) => (waits ? place : []));
  }
}
