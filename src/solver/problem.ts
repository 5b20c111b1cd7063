import type { Rules, Seconds } from "../event/event";
import type { FastestWays } from "../rules/fastestWays";
import { penaltyAt, ratesOf } from "../rules/penalty";
import type { Race } from "../rules/race";

/**
 * A race made ready for the search. Every leg is the fastest way, so a route is just an order of controls,
 * each punched once and as early as it can be. Only controls that can score are kept. They are numbered
 * from 0, then come the start and the finish, which are two places here even when they are one on the map.
 */
export interface Problem {
  readonly controls: number;
  readonly start: number;
  readonly finish: number;
  /** `controls + 2`. */
  readonly size: number;
  /** The place in the race of each place here. */
  readonly racePlace: readonly number[];
  /** At `from * size + to`. Going by way of a third place is never faster. */
  readonly travel: Float64Array;
  /** A control that must be taken carries `bonus` on top of its points. */
  readonly points: Float64Array;
  /** More than any route can gain by leaving out a control that must be taken. */
  readonly bonus: number;
  /** The earliest and the latest punch on a legal route. */
  readonly opens: Float64Array;
  readonly closes: Float64Array;
  readonly rules: Rules;
  /** Every score is a multiple of this. */
  readonly scoreStep: number;
}

/** Controls of a problem in the order of punching, without the start and the finish. */
export type Order = readonly number[];

export function greatestCommonDivisor(first: number, second: number): number {
  return second === 0 ? first : greatestCommonDivisor(second, first % second);
}

/** Once every window has opened there is no more waiting, and each place is entered at most once. */
function longestUsefulRoute(travel: Float64Array, opens: Float64Array): Seconds {
  const size = opens.length;
  let time = Math.max(...opens);
  for (let to = 0; to < size; to++) {
    let slowest = 0;
    for (let from = 0; from < size; from++) {
      if (travel[from * size + to] < Infinity) slowest = Math.max(slowest, travel[from * size + to]);
    }
    time += slowest;
  }
  return time;
}

export function problemOf(race: Race, ways: FastestWays, mustTake: readonly number[] = []): Problem {
  const { rules, origin, prizes } = race;
  const cutoff = rules.cutoff ?? Infinity;
  const way = (from: number, to: number): Seconds => ways.seconds[from * ways.places + to];
  const earliestPunch = (place: number): Seconds =>
    Math.max(origin.time + way(origin.place, place), prizes[place]?.opens ?? 0);
  const isWorthVisiting = (place: number): boolean => {
    const prize = prizes[place];
    if (!prize || (prize.points === 0 && !mustTake.includes(place))) return false;
    const finishTime = earliestPunch(place) + way(place, race.finish);
    return earliestPunch(place) <= prize.closes && finishTime <= cutoff && finishTime < Infinity;
  };

  const racePlace = [...[...prizes.keys()].filter(isWorthVisiting), origin.place, race.finish];
  const size = racePlace.length;
  const [controls, start, finish] = [size - 2, size - 2, size - 1];
  const travel = new Float64Array(size * size).fill(Infinity);
  for (let from = 0; from < finish; from++) {
    for (let to = 0; to < size; to++) {
      if (to !== from && to !== start) travel[from * size + to] = way(racePlace[from], racePlace[to]);
    }
  }

  const opens = Float64Array.from(racePlace, earliestPunch);
  opens[start] = origin.time;
  const lastFinish = Math.min(cutoff, longestUsefulRoute(travel, opens));
  const closes = Float64Array.from(racePlace, (place) =>
    Math.min(prizes[place]?.closes ?? Infinity, lastFinish - way(place, race.finish)),
  );
  closes[start] = origin.time;

  const points = Float64Array.from(racePlace, (place, at) =>
    at < controls ? (prizes[place]?.points ?? 0) : 0,
  );
  const rates = lastFinish > rules.timeLimit ? ratesOf(rules).map((rate) => rate.points) : [];
  const scoreStep = [...points, ...rates].reduce(greatestCommonDivisor, 0) || 1;
  const bonus = points.reduce((sum, each) => sum + each, scoreStep) + penaltyAt(rules, lastFinish);
  for (let control = 0; control < controls; control++) {
    if (mustTake.includes(racePlace[control])) points[control] += bonus;
  }
  return { controls, start, finish, size, racePlace, travel, points, bonus, opens, closes, rules, scoreStep };
}

/** When an order reaches the finish, or Infinity if it misses a window or the cutoff. */
export function finishTimeOf(problem: Problem, order: Order): Seconds {
  const { travel, size, opens, closes } = problem;
  let at = problem.start;
  let time = opens[at];
  for (let index = 0; index <= order.length; index++) {
    const next = index < order.length ? order[index] : problem.finish;
    time = Math.max(opens[next], time + travel[at * size + next]);
    if (time > closes[next]) return Infinity;
    at = next;
  }
  return time;
}

export function pointsOf(problem: Problem, order: Order): number {
  return order.reduce((sum, control) => sum + problem.points[control], 0);
}

/** The points of a control as the setter gave them. */
export function faceValue(problem: Problem, control: number): number {
  return problem.points[control] % problem.bonus;
}

export function typicalPoints(problem: Problem): number {
  let total = 0;
  for (let control = 0; control < problem.controls; control++) total += faceValue(problem, control);
  return Math.max(problem.scoreStep, total / problem.controls);
}

/** The share of the day for which the average control is open: 1 where there are no windows. */
export function opennessOf({ controls, size, travel, opens, closes, start, finish, rules }: Problem): number {
  const end = Math.min(closes[finish], Math.max(rules.timeLimit, opens[finish]));
  let total = 0;
  for (let control = 0; control < controls; control++) {
    const [first, last] = [
      opens[start] + travel[start * size + control],
      end - travel[control * size + finish],
    ];
    const open = Math.max(0, Math.min(last, closes[control]) - opens[control]);
    total += last > first ? open / (last - first) : Number(opens[control] === first);
  }
  return total / controls;
}
