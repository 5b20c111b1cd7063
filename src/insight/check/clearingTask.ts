import type { Rules } from "../../event/event";
import type { Race } from "../../rules/race";
import { problemOf } from "../../solver/problem";
import { directRoute, expandRoute } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import { Annealing } from "../../solver/firstRoutes/Annealing";
import { WarmStart } from "../../solver/WarmStart";
import { Incumbent } from "../../solver/Incumbent";
import { until, type Work } from "../../work/work";
import { attempt, type Inquiry, type Task } from "./Inquiry";

function withEqualControls(race: Race, points: number, rules: Rules): Race {
  return { ...race, rules, prizes: race.prizes.map((prize) => prize && { ...prize, points }) };
}

/** A quick order through all the places, with no proof: every second costs a point, and none may be left out. */
function* quickTour(race: Race, ways: FastestWays, places: number[], effort: number): Work<number[]> {
  const rules = { timeLimit: 0, penaltyPerMinute: 0, penaltyTiers: [{ from: 0, points: 1, every: 1 }] };
  // Annealing takes its temperature from the points, so they stand for part of a usual leg.
  const points = Math.ceil(race.rules.timeLimit / (2 * places.length));
  const problem = problemOf(withEqualControls(race, points || 1, rules), ways, places);
  if (problem.controls === 0) return [];
  const incumbent = new Incumbent(problem, 0);
  yield* until(new Annealing(incumbent).run(), (spent) => spent > effort);
  return (incumbent.order ?? []).map((control) => problem.racePlace[control]);
}

/** The shortest time to score every control: ask for a route that takes them all, sooner and sooner. */
export function clearingTask(inquiry: Inquiry): Task {
  const { race, ways } = inquiry;
  const places = [...race.prizes.keys()].filter((place) => race.prizes[place]);
  const warmStart = new WarmStart();
  let quickest: { readonly punched: readonly number[]; readonly finishTime: number } | undefined;

  return function* (allowance) {
    const effort = Math.min(allowance, 3000 * places.length ** 2);
    let first: readonly number[] = places.length > 0 ? yield* quickTour(race, ways, places, effort) : [];
    for (;;) {
      const cutoff = quickest && quickest.finishTime - 1;
      const sooner = withEqualControls(race, 1, { timeLimit: 0, penaltyPerMinute: 0, cutoff });
      const all = places.length;
      const question = { atLeast: all, atMost: all, firstRoutes: [first], ways, warmStart };
      const { route, isProven } = yield* attempt(sooner, question, allowance);
      quickest = route ?? quickest;
      const shown = quickest && (all > 0 ? expandRoute(race, ways, quickest.punched) : directRoute(race));
      inquiry.tell({
        clearing: { time: quickest?.finishTime ?? null, isProven: isProven && !route, route: shown },
      });
      if (!route) return isProven;
      first = route.punched;
    }
  };
}
