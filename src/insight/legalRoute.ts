import type { FastestWays } from "../rules/fastestWays";
import type { Race } from "../rules/race";
import type { Replay } from "../rules/replay";
import { anyLegalRoute, type SolverOptions } from "../solver/solver";
import { until, type Work } from "../work/work";

/** Any legal route. Null where it is proven that there is none, and undefined where `shouldStop` came first. */
export function legalRoute(
  race: Race,
  ways: FastestWays | undefined,
  options: SolverOptions,
  shouldStop: (effort: number) => boolean,
): Work<Replay | null | undefined> {
  function* search(): Work<Replay | null> {
    return (yield* anyLegalRoute(race, { ways }, options)) ?? null;
  }
  return until(search(), shouldStop);
}
