import { directRoute, expandRoute } from "../../rules/expandRoute";
import type { FastestWays } from "../../rules/fastestWays";
import type { Prize, Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { quickTour, WarmStart } from "../../solver/solver";
import { standingPunches } from "../punches";
import { attempt, type Inquiry, type Task } from "./Inquiry";

function worthOnePoint({ opens, closes, windows }: Prize): Prize {
  return { opens, closes, points: 1, windows: windows?.map((window) => ({ ...window, points: 1 })) };
}

/** The same run in the real race, which left to itself might wait for richer windows. */
function inRealRace(race: Race, ways: FastestWays, quickest: Replay): Replay {
  if (quickest.punched.length === 0) return directRoute(race);
  const punches = standingPunches(quickest);
  const times = quickest.punched.map((place) => punches.get(race.legs.codes[place])?.depart ?? 0);
  return expandRoute(race, ways, quickest.punched, times);
}

/** The shortest time to score every control: ask for a route that takes them all, sooner and sooner. */
export function clearingTask(inquiry: Inquiry): Task {
  const { race, ways, solverOptions } = inquiry;
  // Any window will do, and no bonus or cap changes how long it takes.
  const prizes = race.prizes.map((prize) => prize && worthOnePoint(prize));
  const counting = { ...race, prizes, groups: undefined };
  const all = prizes.filter(Boolean).length;
  const warmStart = new WarmStart();
  let quickest: Replay | undefined;

  return function* (allowance) {
    let first: readonly number[] = yield* quickTour(counting, { ways, mostEffort: allowance }, solverOptions);
    for (;;) {
      const cutoff = quickest && quickest.finishTime - 1;
      const sooner = { ...counting, rules: { timeLimit: 0, penaltyPerMinute: 0, cutoff } };
      const question = { atLeast: all, atMost: all, firstRoutes: [first], ways, warmStart };
      const { route, isProven } = yield* attempt(sooner, question, solverOptions, allowance);
      quickest = route ?? quickest;
      const shown = quickest && inRealRace(race, ways, quickest);
      inquiry.tell({
        clearing: { time: quickest?.finishTime ?? null, isProven: isProven && !route, route: shown },
      });
      if (!route) return isProven;
      first = route.punched;
    }
  };
}
