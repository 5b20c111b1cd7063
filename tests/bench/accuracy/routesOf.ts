import { outlookOf } from "../../../src/insight/likely/outlook";
import { atPace, raceOf } from "../../../src/rules/race";
import { LinearSolver, solve } from "../../../src/solver/solver";
import { realTimeOf, scaleOf } from "../../support/realRuns";

/** On the median runner's times, from a winner to a walker. */
export const runnerFactors = [0.65, 0.75, 0.85, 1, 1.15, 1.3];
const linearSolver = new LinearSolver(() => import("highs"));

/** For each runner: how much longer than planned the best route really takes, and what was said to be likely. */
export async function routesOf(run, event, legs) {
  const routes = [];
  for (const factor of run.hasEveryLeg ? runnerFactors : []) {
    const race = atPace(raceOf(event, legs), scaleOf(run, legs) * factor);
    const route = await solve(race, { seconds: 10, linearSolver });
    const real = factor * realTimeOf(run, route);
    const { from, to } = outlookOf(event, route).likelyFinish;
    routes.push({
      overrun: real / route.finishTime - 1,
      isHeld: real >= from && real <= to,
      width: (to - from) / route.finishTime,
    });
  }
  return routes;
}
