import { expandRoute } from "../../rules/expandRoute";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import { millisecond, watched, type Work } from "../../work/work";
import type { Outcome, Question } from "../question";
import type { SolverOptions } from "../searchProblem";
import { SearchPart, shareTime } from "../shareTime";
import { BestSoFar } from "./BestSoFar";
import { CaseTree } from "./CaseTree";
import { firstCases } from "./RuleCase";

/** The share of the effort for guessing, where proving has 1, and the effort after which it begins. */
const guessing = { share: 0.25, delay: 50 * millisecond };

/** `searchRace` under the rules that a plain search does not know. */
export function* searchCases(
  race: Race,
  question: Question,
  options: SolverOptions,
  onProgress?: (outcome: Outcome) => void,
): Work<Outcome> {
  const { mustTake = [], atMost = Infinity, firstRoutes = [], warmStart } = question;
  const ways = question.ways ?? (yield* fastestWays(race));
  if (ways.seconds[race.origin.place * ways.places + race.finish] === Infinity)
    return { route: undefined, bound: -Infinity };
  const best = new BestSoFar(race, question);
  const cases = firstCases(race, ways, mustTake);
  const trees = cases.map(
    (each) => new CaseTree({ race, ways, options, best }, each, each.isEarly ? undefined : warmStart),
  );

  for (const places of [...firstRoutes, []]) {
    const order = places.filter((place) => cases[0].spells[place]?.length);
    if (canRun(race, ways, order)) best.offer(expandRoute(race, ways, order));
  }

  const floor = race.rules.neverNegative ? 0 : -Infinity;
  /** The most that a route which beats the best may score. */
  const ceiling = (): number => {
    const claimed = Math.max(...trees.map(({ bound }) => bound));
    const most = Math.min(atMost, Math.max(floor, claimed));
    return claimed === -Infinity || most < best.target ? -Infinity : most;
  };
  let outcome: Outcome = { route: undefined, bound: Infinity };
  const report = (): void => {
    const bound = Math.max(best.route?.score ?? -Infinity, ceiling());
    if (best.route === outcome.route && bound >= outcome.bound) return;
    outcome = { route: best.route, bound };
    onProgress?.(outcome);
  };
  const parts = trees.flatMap((tree) => [
    new SearchPart(() => 1, tree.prove()),
    new SearchPart(() => guessing.share, tree.guess(), guessing.delay),
  ]);
  yield* watched(
    shareTime(parts, () => ceiling() === -Infinity),
    report,
  );
  report();
  return outcome;
}

function canRun(
  { origin, finish }: Race,
  { seconds, places }: FastestWays,
  order: readonly number[],
): boolean {
  return [origin.place, ...order].every(
    (from, index) => seconds[from * places + (order[index] ?? finish)] < Infinity,
  );
}
