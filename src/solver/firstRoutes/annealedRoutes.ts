// Questions that annealing answers by itself, with no proof.
import { expandRoute } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { millisecond, until, type Work } from "../../work/work";
import { Incumbent } from "../Incumbent";
import { orderOf, problemOf, racePlacesOf, typicalPoints, type Order } from "../problem";
import type { SolverOptions } from "../searchProblem";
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

/** A good route that differs from some others. Undefined where none is found. */
export function* differentRoute(
  race: Race,
  { unlike, mostShared, atLeast, firstRoutes, ways }: DifferenceQuestion,
  { seed }: SolverOptions,
): Work<Replay | undefined> {
  const problem = problemOf(race, ways);
  const { size, start, finish } = problem;
  if (problem.controls === 0) return undefined;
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

  const excesses = unlike.map((places) => excessOver(orderOf(problem, places)));
  const points = typicalPoints(problem);
  const handicap = (route: WorkingRoute): number =>
    points * excesses.reduce((sum, excess) => sum + excess(route), 0);
  const incumbent = new Incumbent(problem, atLeast - race.origin.points);
  const annealing = new Annealing(incumbent, seed, handicap);
  for (const places of firstRoutes) yield annealing.suggest(orderOf(problem, places));
  const effort = Math.min(mostForDifferentRoute, effortPerLeg * size ** 2);
  yield* until(annealing.run(), (spent) => spent > effort);
  return incumbent.order && expandRoute(race, ways, racePlacesOf(problem, incumbent.order));
}

/** A quick order through as many controls as their windows allow, whatever the time limit and the cutoff. */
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
  const problem = problemOf({ ...race, rules, prizes }, ways, places);
  if (problem.controls === 0) return [];
  const incumbent = new Incumbent(problem, 0);
  const effort = Math.min(mostEffort, effortPerLeg * places.length ** 2);
  yield* until(new Annealing(incumbent, seed).run(), (spent) => spent > effort);
  return racePlacesOf(problem, incumbent.order ?? []);
}
