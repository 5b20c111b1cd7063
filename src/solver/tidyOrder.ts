import { fastestWays } from "../rules/fastestWays";
import { expandRoute } from "../rules/expandRoute";
import type { Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import type { Work } from "../work/work";
import { orderOf, problemOf, racePlacesOf } from "./problem";
import { tidy } from "./searchRace";

/** The same punches, reordered until no simple change brings them home sooner. They must be legal as they are given. */
export function* tidyOrder(race: Race, punched: readonly number[]): Work<Replay> {
  const ways = yield* fastestWays(race);
  const problem = problemOf(race, ways, punched);
  return expandRoute(race, ways, racePlacesOf(problem, yield* tidy(problem, orderOf(problem, punched))));
}
