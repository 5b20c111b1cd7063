import { directRoute, isFinishOutOfReach } from "../rules/expandRoute";
import { fastestWays } from "../rules/fastestWays";
import { isPlain, type Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import type { Work } from "../work/work";
import { punchesOf, runPunches } from "./cases/punches";
import { searchCases } from "./cases/searchCases";
import type { Outcome, Question } from "./question";
import { searchPlainRace } from "./searchPlainRace";
import type { SolverOptions } from "./searchProblem";

/** Finds the best route that counts and proves it, telling `onProgress` of each better route and bound. */
export function searchRace(
  race: Race,
  question: Question,
  options: SolverOptions,
  onProgress?: (outcome: Outcome) => void,
): Work<Outcome> {
  return (isPlain(race) ? searchPlainRace : searchCases)(race, question, options, onProgress);
}

/** The first legal route that is found, whatever it scores. Undefined where it is proven that there is none. */
export function* anyLegalRoute(
  race: Race,
  question: Pick<Question, "ways">,
  options: SolverOptions,
): Work<Replay | undefined> {
  const direct = directRoute(race);
  if (!direct.fault) return direct;
  if (isFinishOutOfReach(direct)) return undefined;
  const ways = question.ways ?? (yield* fastestWays(race));
  // Only the compulsory controls are left, and every legal route scores 0, so the first one ends the search.
  const prizes = race.prizes.map((prize) =>
    prize?.compulsory
      ? { ...prize, points: 0, windows: prize.windows?.map((window) => ({ ...window, points: 0 })) }
      : undefined,
  );
  const rules = { timeLimit: race.rules.timeLimit, penaltyPerMinute: 0, cutoff: race.rules.cutoff };
  const bare = { ...race, rules, prizes, groups: undefined, origin: { ...race.origin, points: 0 } };
  const { route } = yield* searchRace(bare, { ways, atMost: 0 }, options);
  return route && runPunches(race, ways, punchesOf(bare, route));
}
