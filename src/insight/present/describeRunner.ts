import type { TimeStyle } from "../../event/times";
import { isPunch, type ScoredRoute } from "../../rules/solution";
import type { RunnerMoment } from "./runnerAt";

/** What a runner is doing, in a few words. */
export function describeRunner(route: ScoredRoute, moment: RunnerMoment, { format }: TimeStyle): string {
  const { code, depart, points } = route.visits[moment.reached];
  switch (moment.doing) {
    case "starting":
      return depart === 0 ? "At the start" : `At ${code} from ${format(depart)}`;
    case "waiting":
      return `Waiting at ${code} until ${format(depart)}`;
    case "punching":
      return `Punches ${code} for ${points}`;
    case "finished":
      return route.finishTime === 0 ? "Stays at the start" : `Finished at ${format(route.finishTime)}`;
    case "running": {
      const next = route.visits[moment.reached + 1];
      if (next === route.visits.at(-1)) return "Running to the finish";
      return isPunch(next) ? `Running to ${next.code}` : `Running by way of ${next.code}`;
    }
  }
}
