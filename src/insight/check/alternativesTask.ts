import { differentRoute } from "../../solver/solver";
import type { Inquiry, Task } from "./Inquiry";

/** The best route and its alternatives together. */
const mostRoutes = 5;
/** Two routes truly differ when they share no more than this of their legs. */
const mostShared = 0.6;
/** Of the best score. A route below it is no real choice. */
const leastShare = 0.6;
/** Each search starts from this many of the best routes that the check has found. */
const mostFirstRoutes = 30;

/** Each next route is the best that is found while the search is kept away from those before. */
export function alternativesTask(inquiry: Inquiry): Task {
  return function* () {
    const { race, ways, solverOptions } = inquiry;
    const chosen = [inquiry.routes[0]];
    const atLeast = Math.max(1, leastShare * chosen[0].score);
    while (chosen.length < mostRoutes) {
      const unlike = chosen.map(({ punched }) => punched);
      const firstRoutes = inquiry.routes.slice(0, mostFirstRoutes).map(({ punched }) => punched);
      const question = { unlike, mostShared, atLeast, firstRoutes, ways };
      const route = yield* differentRoute(race, question, solverOptions);
      if (!route || route.fault) break;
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
