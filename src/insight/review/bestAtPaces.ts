// The best route at each of many paces. docs/developers/solver.md says how they share the work.
import { groupedBy } from "../../event/groupedBy";
import { directRoute, expandRoute, isFinishOutOfReach, plainBound } from "../../rules/expandRoute";
import { fastestWays, type FastestWays } from "../../rules/fastestWays";
import { atPace, type Race } from "../../rules/race";
import { searchRace, WarmStart, type Outcome, type SolverOptions } from "../../solver/solver";
import { millisecond, until, type Work } from "../../work/work";
import { effortPerVisit, isSettled, PaceTable, type Pace } from "./PaceTable";
import { ProofCosts } from "./ProofCosts";
import type { BestAtPaces } from "./review";

interface GivenRoute {
  readonly factor: number;
  readonly punched: readonly number[];
}

export interface PacesQuestion {
  readonly race: Race;
  /** Each from `nearestPace`, in any order and with repeats. */
  readonly factors: readonly number[];
  /** Orders of places that may be good, such as the runners' own. No answer at their factor is worse than they are. */
  readonly routes?: readonly GivenRoute[];
  /** From an earlier run on the same race, to go on from. Its paces stay in the answer. */
  readonly known?: BestAtPaces;
}

/**
 * The effort of a first look, for each leg and at the most. The first pace needs annealing from nothing.
 * The others need only to mend their neighbours' routes: more costs more than it saves the proofs.
 */
const firstLook = { perLegAlone: 1000, perLeg: 100, most: 100 * millisecond };
/** Each proof first gets this much, so that no hard one holds up the rest. */
const firstAllowance = 300 * millisecond;
/** Each round gives the unproven paces this many times more. */
const allowanceGrowth = 4;
/** A search also starts from the routes of this many paces near its own. */
const neighboursToStartFrom = 2;
/** A long search tells what it has found at most this often. */
const effortBetweenReports = 100 * millisecond;

class PacesSearch {
  readonly table: PaceTable;
  private readonly race: Race;
  /** Those that were asked for, the most shared first. */
  private readonly wanted: readonly Pace[];
  /** By the slowest pace that is as quick as theirs. */
  private readonly given: ReadonlyMap<Pace | undefined, readonly GivenRoute[]>;
  private readonly costs = new ProofCosts();
  private readonly options: SolverOptions;
  private readonly onProgress: (best: BestAtPaces) => void;

  constructor(
    { race, factors, routes = [], known = new Map() }: PacesQuestion,
    options: SolverOptions,
    onProgress: (best: BestAtPaces) => void,
  ) {
    this.table = new PaceTable(race, factors, known);
    this.race = race;
    const asked = this.table.paces.filter(({ runners }) => runners > 0);
    this.given = groupedBy(routes, ({ factor }) => asked.findLast((pace) => pace.factor <= factor));
    this.wanted = asked.sort((one, other) => other.runners - one.runners);
    this.options = options;
    this.onProgress = onProgress;
  }

  *run(): Work {
    const { table, wanted } = this;
    for (const pace of table.paces) if (pace.isShown) yield* table.shareRoute(pace);
    for (const pace of wanted) yield* this.lookAt(pace);
    for (let allowance = firstAllowance; !wanted.every(isSettled); allowance *= allowanceGrowth) {
      const tried = new Set<Pace>();
      const isDue = (pace: Pace): boolean => pace.runners > 0 && !isSettled(pace) && !tried.has(pace);
      for (let due; (due = wanted.find(isDue));) {
        const score = due.route?.score;
        // Of paces with one score the quickest goes first, since its proof is a proof for them all.
        const pace = table.paces.find((each) => isDue(each) && each.route?.score === score) ?? due;
        tried.add(pace);
        yield* this.prove(pace, allowance);
      }
    }
  }

  /** Gives a pace a good route and a true bound. */
  private *lookAt(pace: Pace): Work {
    if (!isSettled(pace)) {
      const race = atPace(this.race, pace.factor);
      const direct = directRoute(race);
      yield 20 * race.legs.seconds.length;
      if (isFinishOutOfReach(direct)) pace.route = null;
      else {
        this.table.offer(pace, direct);
        this.table.lowerBound(pace, plainBound(race, direct));
        yield* this.findFirstRoute(pace, race);
      }
    }
    pace.isShown = true;
    this.report();
  }

  private *findFirstRoute(pace: Pace, race: Race): Work {
    const ways = yield* fastestWays(race);
    for (const { punched } of this.given.get(pace) ?? []) {
      const controls = punched.filter((place) => race.prizes[place]);
      // Once more with only those that scored, so that it goes to no control in vain.
      this.table.offer(pace, expandRoute(race, ways, expandRoute(race, ways, controls).punched));
      yield 2 * effortPerVisit * punched.length;
    }
    const isAlone = !this.table.paces.some(({ isShown, route }) => isShown && route);
    const perLeg = isAlone ? firstLook.perLegAlone : firstLook.perLeg;
    yield* this.search(pace, race, ways, Math.min(firstLook.most, perLeg * ways.seconds.length));
  }

  private *prove(pace: Pace, allowance: number): Work {
    const race = atPace(this.race, pace.factor);
    const nearest = this.table.around(pace).find(({ warmStart }) => warmStart);
    pace.warmStart ??= (nearest?.warmStart ?? new WarmStart()).asGuess();
    const ways = yield* fastestWays(race);
    const { seed, linearSolver } = this.options;
    const trial =
      linearSolver && allowance === firstAllowance ? Math.min(allowance, this.costs.trialAllowance) : 0;
    let cost = trial > 0 ? yield* this.search(pace, race, ways, trial, { seed }) : 0;
    if (!isSettled(pace)) cost += yield* this.search(pace, race, ways, allowance);
    this.costs.note(cost, trial > 0);
    this.report();
  }

  /** Gives the effort that it took. */
  private *search(
    pace: Pace,
    race: Race,
    ways: FastestWays,
    allowance: number,
    options = this.options,
  ): Work<number> {
    const { table } = this;
    const neighbours = table.around(pace).filter(({ isShown }) => isShown);
    const firstRoutes = [pace, ...neighbours.slice(0, neighboursToStartFrom)].flatMap(({ route }) =>
      route ? [route.punched] : [],
    );
    let [hasNews, reportedAt, spent] = [false, 0, 0];
    const note = ({ route, bound }: Outcome): void => {
      if (route) table.offer(pace, route);
      table.lowerBound(pace, bound);
      hasNews = true;
    };
    const question = { ways, firstRoutes, atMost: pace.bound, warmStart: pace.warmStart };
    const proven = yield* until(searchRace(race, question, options, note), (effort) => {
      spent = effort;
      if (hasNews && effort - reportedAt > effortBetweenReports) {
        [hasNews, reportedAt] = [false, effort];
        this.report();
      }
      return effort > allowance;
    });
    if (proven) note(proven);
    yield* table.shareRoute(pace);
    return spent;
  }

  private report(): void {
    this.onProgress(this.table.best);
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
