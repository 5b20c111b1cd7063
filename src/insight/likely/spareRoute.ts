import type { Race } from "../../rules/race";
import { replay, type Replay } from "../../rules/replay";
import type { ScoredRoute } from "../../rules/solution";
import type { SolverOptions } from "../../solver/solver";
import { runCooperatively, type Limits } from "../../work/runCooperatively";
import { millisecond, until, type Work } from "../../work/work";
import { bestWayOn, type Suggestion } from "../plan/bestWayOn";
import { slowerBy } from "../plan/personalRace";
import { runPlan } from "../plan/runPlan";
import { plannedWait } from "../punches";
import { legErrors, type Basis, type LegErrors } from "./legErrors";
import { deviateAt, lastMomentInTime, safeShare, shareInTime, trialRuns } from "./trialRuns";

export interface SpareQuestion {
  readonly race: Race;
  /** What each leg of the race rests on, in the order of its table. Undefined for a typed one. */
  readonly bases: readonly (Basis | undefined)[];
  readonly errors?: LegErrors;
}

/** A route that is in time, at its windows and at the finish, in four runs of five. Its times are as planned. */
export interface SpareRoute extends ScoredRoute {
  /** It is still in time when every estimated leg takes this many per cent longer. */
  readonly margin: number;
  /** No route that is in time with that margin scores more. */
  readonly upperBound: number;
  readonly isProven: boolean;
}

/** A route that is in time with a margin, and how it fares in the trial runs. */
interface Candidate {
  readonly stops: readonly number[];
  readonly route: Replay;
  readonly isSafe: boolean;
  /** The margin to try next, if it is not safe. */
  readonly nextMargin: () => number;
}

/** The effort after which a search whose best route is not safe is given up for a larger margin. */
const patience = 1500 * millisecond;

const asMargin = (slowness: number): number => Math.max(0, Math.ceil(100 * slowness - 100));

/** What a route of very many legs needs, as their own errors average out. Others need more. */
function leastMargin({ bases, errors = legErrors }: SpareQuestion): number {
  const slownesses = [...new Set(bases)]
    .filter((basis) => basis !== undefined)
    .map((basis) => errors[basis].bias * Math.exp(errors[basis].shared * deviateAt(safeShare)));
  return slownesses.length > 0 ? asMargin(Math.min(...slownesses)) : 0;
}

/** Plan's margin on the estimated legs alone, in a race where no late finish is legal. */
function withMargin({ race, bases }: SpareQuestion, margin: number): Race {
  const seconds = slowerBy(race, margin).legs.seconds.map((slower, leg) =>
    bases[leg] ? slower : race.legs.seconds[leg],
  );
  const rules = { ...race.rules, cutoff: lastMomentInTime(race.rules) };
  return { ...race, rules, legs: { ...race.legs, seconds } };
}

function candidateOf(
  question: SpareQuestion,
  margin: number,
  slower: Race,
  stops: readonly number[],
): Candidate {
  const { race, bases, errors = legErrors } = question;
  const { codes } = race.legs;
  // The ways between the stops are those of the slower race, which may prefer a typed leg to an estimated one.
  // So are the windows that it waits for, as richer ones that a quicker runner could use may leave no time.
  const slowly = runPlan(slower, stops);
  const path = slowly.path.map((stop, index) => ({
    ...stop,
    waitsUntil: stop.waits ? plannedWait(race.prizes[stop.place], slowly.route.visits[index]) : undefined,
  }));
  const route = replay(race, path);
  const basisAt = (from: number, to: number): Basis | undefined => bases[from * codes.length + to];
  // A control that only a faster runner scores in passing is luck, and no part of the promise.
  const worthOf = (place: number): number => slowly.route.held.get(place) ?? 0;
  const promised = new Map(stops.map((place) => [codes[place], worthOf(place)]));
  const runs = trialRuns({ scoring: race, codes, basisAt, errors }, route, promised)?.runs;

  function isInTimeWith(larger: number): boolean {
    const { fault, held } = replay(withMargin(question, larger), path);
    return !fault && stops.every((place) => (held.get(place) ?? -1) >= worthOf(place));
  }
  function nextMargin(): number {
    let next = margin + 1;
    while (isInTimeWith(next)) next++;
    return next;
  }
  return { stops, route, isSafe: !runs || shareInTime(runs, race.rules) >= safeShare, nextMargin };
}

/**
 * The best route for the least margin at which the best route is safe. A route of few legs, or with tight windows,
 * needs more than `leastMargin`, so the margin rises past each best route that fails its trial runs.
 * Null where no route reaches the finish in time. `onProgress` hears of safe routes only.
 */
function* searchSpareRoute(
  question: SpareQuestion,
  options: SolverOptions,
  onProgress?: (route: SpareRoute) => void,
): Work<SpareRoute | null> {
  let firstRoutes: (readonly number[])[] = [];
  for (let margin = leastMargin(question); ;) {
    const slower = withMargin(question, margin);
    let latest: Candidate | undefined;
    const consider = ({ stops, heldScore, upperBound }: Suggestion): SpareRoute | undefined => {
      if (stops.join() !== latest?.stops.join()) latest = candidateOf(question, margin, slower, stops);
      if (!latest.isSafe) return undefined;
      const { score, points, bonus, penalty, finishTime, visits } = latest.route;
      const isProven = heldScore >= upperBound;
      return { score, points, bonus, penalty, finishTime, visits, margin, upperBound, isProven };
    };
    const search = bestWayOn(
      { race: slower, margin: 0, stops: [], mustTake: [], firstRoutes },
      options,
      (soFar) => {
        const safe = consider(soFar);
        if (safe) onProgress?.(safe);
      },
    );
    const found = yield* until(search, (effort) => effort > patience && latest?.isSafe === false);
    const safe = found && consider(found);
    if (safe) return safe;
    if (found === null || !latest) return null;
    firstRoutes = [latest.stops];
    margin = latest.nextMargin();
  }
}

/** When it is stopped or out of time it gives the last safe route, or undefined if there was none yet. */
export async function findSpareRoute(
  question: SpareQuestion,
  options: Limits & SolverOptions & { readonly onProgress?: (route: SpareRoute) => void },
): Promise<SpareRoute | null | undefined> {
  let soFar: SpareRoute | undefined;
  const search = searchSpareRoute(question, options, (route) => {
    soFar = route;
    options.onProgress?.(route);
  });
  const found = await runCooperatively(search, options);
  return found === undefined ? soFar : (found ?? soFar ?? null);
}
