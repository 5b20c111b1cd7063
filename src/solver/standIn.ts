import type { FastestWays } from "../rules/fastestWays";
import { penaltyAt } from "../rules/penalty";
import type { Race } from "../rules/race";
import { loosen } from "./cases/loosen";
import type { RuleCase } from "./cases/RuleCase";
import { problemOf, type Order, type Problem } from "./problem";

/** A problem to search in place of a race, by a method that knows only plain races. */
export interface StandIn {
  readonly problem: Problem;
  /** The place in the race of each place of the problem. */
  readonly places: readonly number[];
  /** What the problem counts above the race's score. */
  readonly offset: number;
  /** The least that a route scores in the problem, if it takes all that it must. */
  readonly leastScore: number;
}

/** For a plain race, in which these places must be taken. */
export function standInFor(race: Race, ways: FastestWays, mustTake: readonly number[] = []): StandIn {
  const problem = problemOf(race, ways, mustTake);
  const bonuses = problem.bonus * new Set(mustTake).size;
  return {
    problem,
    places: problem.racePlace,
    offset: bonuses - race.origin.points,
    leastScore: bonuses - penaltyAt(race.rules, problem.closes[problem.finish]),
  };
}

/** For a case in which each control has one spell. Undefined where it has no route. */
export function standInForCase(race: Race, ways: FastestWays, ruleCase: RuleCase): StandIn | undefined {
  const loosened = loosen(race, ways, ruleCase);
  if (!loosened) return undefined;
  const standIn = standInFor(loosened.race, loosened.ways, loosened.mustTake);
  const real = [race.origin.place, ...loosened.copies.map(({ place }) => place), race.finish];
  return { ...standIn, places: standIn.places.map((place) => real[place]) };
}

/** Leaves out the places that are no control of the problem. */
export function orderOf({ problem, places }: StandIn, racePlaces: readonly number[]): Order {
  return racePlaces.map((place) => places.indexOf(place)).filter((at) => at >= 0 && at < problem.controls);
}

export function racePlacesOf({ places }: StandIn, order: Order): number[] {
  return order.map((control) => places[control]);
}
