// Questions that annealing answers by itself, with no proof.
import { expandRoute } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import { isPlain, type Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { millisecond, until, type Work } from "../../work/work";
import { withSpellsOf } from "../cases/caseAround";
import { punchesOf } from "../cases/punches";
import { firstCases } from "../cases/RuleCase";
import { Incumbent } from "../Incumbent";
import { typicalPoints, type Order } from "../problem";
import type { SolverOptions } from "../searchProblem";
import { orderOf, racePlacesOf, standInFor, standInForCase, type StandIn } from "../standIn";
import { Annealing } from "./Annealing";
import type { WorkingRoute } from "./WorkingRoute";

/** Annealing gets this much effort for each pair of places. */
const effortPerLeg = 3000;
/** The cap on that for one different route. */
const mostForDifferentRoute = 500 * millisecond;

/** Routes are orders of places, numbered as in the race. */
export interface DifferenceQuestion {
  readonly unlike: readonly (readonly number[])[];
  /** The share of its legs that the route may have in common with each of those, run either way. */
  readonly mostShared: number;
  readonly atLeast: number;
  readonly firstRoutes: readonly (readonly number[])[];
  readonly ways: FastestWays;
}

/** With the windows that some route uses, so that no control has copies and legs can be compared. */
function standInLike(race: Race, ways: FastestWays, places: readonly number[]): StandIn | undefined {
  const punches = punchesOf(race, expandRoute(race, ways, places));
  return standInForCase(race, ways, withSpellsOf(firstCases(race, ways, [])[0], punches));
}

/** A good route that differs from some others. Undefined where none is found. */
export function* differentRoute(
  race: Race,
  { unlike, mostShared, atLeast, firstRoutes, ways }: DifferenceQuestion,
  { seed }: SolverOptions,
): Work<Replay | undefined> {
  const standIn = isPlain(race) ? standInFor(race, ways) : standInLike(race, ways, unlike.at(0) ?? []);
  if (!standIn?.problem.controls) return undefined;
  const { problem, offset, leastScore } = standIn;
  const { size, start, finish } = problem;
  const onMap = (place: number): number =>
    place === finish && race.finish === race.origin.place ? start : place;

  /** Counts the legs by which a route shares too many with `order`. */
  function excessOver(order: Order): (route: WorkingRoute) => number {
    const isRun = new Uint8Array(size * size);
    [start, ...order].forEach((from, index) => {
      const to = onMap(order[index] ?? finish);
      isRun[from * size + to] = isRun[to * size + from] = 1;
    });
    return ({ stops, last }) => {
      let shared = 0;
      for (let stop = 0; stop < last; stop++) shared += isRun[stops[stop] * size + onMap(stops[stop + 1])];
      return Math.max(0, shared - Math.floor(mostShared * Math.min(last, order.length + 1)));
    };
  }

  const excesses = unlike.map((places) => excessOver(orderOf(standIn, places)));
  const points = typicalPoints(problem);
  const handicap = (route: WorkingRoute): number =>
    points * excesses.reduce((sum, excess) => sum + excess(route), 0);
  const incumbent = new Incumbent(problem, Math.max(atLeast + offset, leastScore));
  const annealing = new Annealing(incumbent, seed, handicap);
  for (const places of firstRoutes) yield annealing.suggest(orderOf(standIn, places));
  const effort = Math.min(mostForDifferentRoute, effortPerLeg * size ** 2);
  yield* until(annealing.run(), (spent) => spent > effort);
  const route = incumbent.order && expandRoute(race, ways, racePlacesOf(standIn, incumbent.order));
  // The stand-in may have counted part of a bonus, or more controls than a group allows.
  return route && !route.fault && route.score >= atLeast ? route : undefined;
}

/** A quick order through as many controls as the spans of their windows allow, whatever the time limit and the cutoff. */
export function* quickTour(
  race: Race,
  { ways, mostEffort }: { readonly ways: FastestWays; readonly mostEffort: number },
  { seed }: SolverOptions,
): Work<number[]> {
  const places = [...race.prizes.keys()].filter((place) => race.prizes[place]);
  // Every second costs a point, and every control must be taken.
  const rules = { timeLimit: 0, penaltyPerMinute: 0, penaltyTiers: [{ from: 0, points: 1, every: 1 }] };
  // Annealing takes its temperature from the points, so they stand for part of a usual leg.
  const points = Math.ceil(race.rules.timeLimit / (2 * places.length)) || 1;
  const prizes = race.prizes.map((prize) => prize && { ...prize, points });
  const standIn = standInFor({ ...race, rules, prizes }, ways, places);
  const { problem } = standIn;
  if (problem.controls === 0) return [];
  const incumbent = new Incumbent(problem, 0);
  const effort = Math.min(mostEffort, effortPerLeg * places.length ** 2);
  yield* until(new Annealing(incumbent, seed).run(), (spent) => spent > effort);
  return racePlacesOf(standIn, incumbent.order ?? []);
}
