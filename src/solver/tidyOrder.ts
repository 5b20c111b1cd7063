import { expandRoute } from "../rules/expandRoute";
import { fastestWays } from "../rules/fastestWays";
import type { Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import { spellsOf } from "../rules/windows";
import type { Work } from "../work/work";
import { punchesOf } from "./cases/punches";
import { tidy } from "./searchPlainRace";
import { orderOf, racePlacesOf, standInFor } from "./standIn";

/** The same punches, reordered until no simple change brings them home sooner. They must be legal as they are given. */
export function* tidyOrder(race: Race, punched: readonly number[]): Work<Replay> {
  const ways = yield* fastestWays(race);
  const punches = punchesOf(race, expandRoute(race, ways, punched));
  // Each punch stays in the spell in which it scores, and so keeps its worth.
  const prizes = race.prizes.map((prize, place) => {
    const time = punches.find((punch) => punch.place === place)?.time ?? -1;
    return prize && (spellsOf(prize).find(({ opens, closes }) => opens <= time && time <= closes) ?? prize);
  });
  const standIn = standInFor({ ...race, prizes }, ways, punched);
  return expandRoute(
    race,
    ways,
    racePlacesOf(standIn, yield* tidy(standIn.problem, orderOf(standIn, punched))),
  );
}
