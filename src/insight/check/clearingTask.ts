import { directRoute, expandRoute } from "../../rules/expandRoute";
import { quickTour, WarmStart } from "../../solver/solver";
import { attempt, type Inquiry, type Task } from "./Inquiry";

/** The shortest time to score every control: ask for a route that takes them all, sooner and sooner. */
export function clearingTask(inquiry: Inquiry): Task {
  const { race, ways, solverOptions } = inquiry;
  const prizes = race.prizes.map((prize) => prize && { ...prize, points: 1 });
  const all = prizes.filter(Boolean).length;
  const warmStart = new WarmStart();
  let quickest: { readonly punched: readonly number[]; readonly finishTime: number } | undefined;

  return function* (allowance) {
    let first: readonly number[] = yield* quickTour(race, { ways, mostEffort: allowance }, solverOptions);
    for (;;) {
      const cutoff = quickest && quickest.finishTime - 1;
      const sooner = { ...race, prizes, rules: { timeLimit: 0, penaltyPerMinute: 0, cutoff } };
      const question = { atLeast: all, atMost: all, firstRoutes: [first], ways, warmStart };
      const { route, isProven } = yield* attempt(sooner, question, solverOptions, allowance);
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
