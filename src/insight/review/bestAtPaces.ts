import { groupedBy } from "../../event/groupedBy";
import { directRoute, expandRoute, plainBound } from "../../rules/expandRoute";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { atPace, type Race } from "../../rules/race";
import { searchRace, WarmStart, type Outcome, type SolverOptions } from "../../solver/solver";
import { millisecond, until, type Work } from "../../work/work";
import { isSettled, PaceTable, type Pace } from "./PaceTable";
import type { BestAtPaces } from "./review";

export { nearestPace, quickerPace } from "./paceGrid";

export interface PacesQuestion {
  readonly race: Race;
  /** Each from `nearestPace`, in any order and with repeats. */
  readonly factors: readonly number[];
  /** Orders of places that may be good at some pace, such as the runners' own. No answer is worse than they are. */
  readonly routes?: readonly { readonly factor: number; readonly punched: readonly number[] }[];
  /** From an earlier run on the same race, to go on from. */
  readonly known?: BestAtPaces;
}

/** A first look gets this much effort for each leg, which is enough to mend a neighbour's route and vary it. */
const firstLook = { perLeg: 300, most: 50 * millisecond };
/** Each proof first gets this much, so that no hard one holds up the rest. */
const firstAllowance = 150 * millisecond;
/** Each round gives the unproven paces this many times more. */
const allowanceGrowth = 4;
/** A search starts from the routes of this many paces near its own. */
const neighboursToStartFrom = 2;
/** The effort of running one place of a given route. */
const effortPerPunch = 100;

class PacesSearch {
  readonly table: PaceTable;
  private readonly race: Race;
  private readonly given: ReadonlyMap<Pace | undefined, NonNullable<PacesQuestion["routes"]>>;
  private readonly options: SolverOptions;
  private readonly onProgress: (best: BestAtPaces) => void;

  constructor(
    { race, factors, routes = [], known = new Map() }: PacesQuestion,
    options: SolverOptions,
    onProgress: (best: BestAtPaces) => void,
  ) {
    this.table = new PaceTable(race, factors, known);
    this.race = race;
    this.given = groupedBy(routes, ({ factor }) =>
      this.table.paces.findLast((pace) => pace.factor <= factor),
    );
    this.options = options;
    this.onProgress = onProgress;
  }

  *run(): Work {
    const { paces } = this.table;
    const wanted = paces
      .filter(({ runners }) => runners > 0)
      .sort((one, other) => other.runners - one.runners);
    for (const pace of paces) if (pace.isShown) yield* this.table.shareRoute(pace);
    for (const pace of wanted) yield* this.lookAt(pace);
    for (let allowance = firstAllowance; !wanted.every(isSettled); allowance *= allowanceGrowth) {
      const tried = new Set<Pace>();
      for (const pace of wanted) {
        while (!isSettled(pace) && !tried.has(pace)) {
          // Of paces with one score the quickest goes first, since its proof is a proof for them all.
          const first =
            paces.find(
              (each) =>
                each.runners > 0 &&
                !tried.has(each) &&
                each.route?.score === pace.route?.score &&
                !isSettled(each),
            ) ?? pace;
          tried.add(first);
          yield* this.prove(first, allowance);
        }
      }
    }
  }

  private *lookAt(pace: Pace): Work {
    const { table } = this;
    if (!isSettled(pace)) {
      const race = atPace(this.race, pace.factor);
      const direct = directRoute(race);
      if (direct.fault) pace.route = null;
      else {
        table.offer(pace, direct);
        table.lowerBound(pace, plainBound(race, direct));
        const ways = yield* fastestWays(race);
        for (const { punched } of this.given.get(pace) ?? []) {
          table.offer(
            pace,
            expandRoute(
              race,
              ways,
              punched.filter((place) => race.prizes[place]),
            ),
          );
          yield effortPerPunch * punched.length;
        }
        yield* this.search(
          pace,
          race,
          ways,
          Math.min(firstLook.most, firstLook.perLeg * ways.seconds.length),
        );
      }
    }
    pace.isShown = true;
    this.onProgress(table.best);
  }

  private *prove(pace: Pace, allowance: number): Work {
    const race = atPace(this.race, pace.factor);
    pace.warmStart ??=
      this.table
        .around(pace)
        .find(({ warmStart }) => warmStart)
        ?.warmStart?.copy() ?? new WarmStart();
    yield* this.search(pace, race, yield* fastestWays(race), allowance);
    this.onProgress(this.table.best);
  }

  private *search(pace: Pace, race: Race, ways: FastestWays, allowance: number): Work {
    const { table } = this;
    const neighbours = table
      .around(pace)
      .filter(({ isShown }) => isShown)
      .slice(0, neighboursToStartFrom);
    const firstRoutes = [pace, ...neighbours].flatMap(({ route }) => (route ? [route.punched] : []));
    const question = { ways, firstRoutes, atMost: pace.bound, warmStart: pace.warmStart };
    const note = ({ route, bound }: Outcome): void => {
      if (route) table.offer(pace, route);
      table.lowerBound(pace, bound);
    };
    yield* until(searchRace(race, question, this.options, note), (effort) => effort > allowance);
    yield* table.shareRoute(pace);
  }
}

/** The best route at each pace. `onProgress` is told whenever more is known, so the work may be stopped at any time. */
export function* bestAtPaces(
  question: PacesQuestion,
  options: SolverOptions,
  onProgress: (best: BestAtPaces) => void,
): Work<BestAtPaces> {
  const search = new PacesSearch(question, options, onProgress);
  yield* search.run();
  return search.table.best;
}
