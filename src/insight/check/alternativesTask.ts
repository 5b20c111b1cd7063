import { problemOf, typicalPoints, type Problem, type Order } from "../../solver/problem";
import { expandRoute } from "../../rules/expandRoute";
import { Annealing } from "../../solver/firstRoutes/Annealing";
import type { WorkingRoute } from "../../solver/firstRoutes/WorkingRoute";
import { Incumbent } from "../../solver/Incumbent";
import { millisecond, until } from "../../work/work";
import type { Inquiry, Task } from "./Inquiry";

const mostRoutes = 5;
/** Two routes truly differ when they share no more than this of their legs, whichever way each is run. */
const mostShared = 0.6;
/** Of the best score. A route below it is no real choice. */
const leastShare = 0.6;

/** Counts by how many legs a route is too like the route `order`. */
function likenessTo(problem: Problem, order: Order, isLoop: boolean): (route: WorkingRoute) => number {
  const { size, start, finish } = problem;
  const isRun = new Uint8Array(size * size);
  const same = (place: number): number => (isLoop && place === finish ? start : place);
  [start, ...order].forEach((from, index) => {
    const to = same(order[index] ?? finish);
    isRun[from * size + to] = isRun[to * size + from] = 1;
  });
  return ({ stops, last }) => {
    let shared = 0;
    for (let stop = 0; stop < last; stop++) shared += isRun[stops[stop] * size + same(stops[stop + 1])];
    return Math.max(0, shared - Math.floor(mostShared * Math.min(last, order.length + 1)));
  };
}

/** Each next route is the best that annealing finds while it is kept away from those before. */
export function alternativesTask(inquiry: Inquiry): Task {
  return function* () {
    const { race, ways } = inquiry;
    const problem = problemOf(race, ways);
    const orderOf = (punched: readonly number[]): Order =>
      punched.map((place) => problem.racePlace.indexOf(place)).filter((control) => control >= 0);
    const chosen = [inquiry.routes[0]];
    const effort = Math.min(500 * millisecond, 3000 * problem.size ** 2);
    const points = typicalPoints(problem);
    while (chosen.length < mostRoutes && problem.controls > 0) {
      const likenesses = chosen.map(({ punched }) =>
        likenessTo(problem, orderOf(punched), race.finish === 0),
      );
      const handicap = (route: WorkingRoute): number =>
        points * likenesses.reduce((sum, excess) => sum + excess(route), 0);
      const incumbent = new Incumbent(problem, Math.max(1, leastShare * chosen[0].score));
      const annealing = new Annealing(incumbent, handicap);
      for (const { punched } of inquiry.routes.slice(0, 30)) yield annealing.suggest(orderOf(punched));
      yield* until(annealing.run(), (spent) => spent > effort);
      if (!incumbent.order) break;
      const route = expandRoute(
        race,
        ways,
        incumbent.order.map((control) => problem.racePlace[control]),
      );
      chosen.push(route);
      inquiry.note(route);
    }
    chosen.sort((a, b) => b.score - a.score);
    inquiry.tell({
      alternatives: chosen.map((route) => ({ route, behind: inquiry.check.best.score - route.score })),
    });
    return true;
  };
}
