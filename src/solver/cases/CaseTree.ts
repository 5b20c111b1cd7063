import type { FastestWays } from "../../rules/fastestWays";
import type { Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { earlyBonusAt, mostPoints } from "../../rules/Tally";
import { until, type Work } from "../../work/work";
import { Random } from "../firstRoutes/Random";
import { greatestCommonDivisor } from "../problem";
import type { Outcome } from "../question";
import { searchPlainRace } from "../searchPlainRace";
import type { SolverOptions } from "../searchProblem";
import { WarmStart } from "../WarmStart";
import type { BestSoFar } from "./BestSoFar";
import { isExact, loosen, nearestOrder, punchesIn, type LoosePunch } from "./loosen";
import { runPunches, type Punch } from "./punches";
import { scoreStepOf, type RuleCase } from "./RuleCase";
import { split } from "./split";

/** What the cases of one search share. */
export interface CaseContext {
  readonly race: Race;
  readonly ways: FastestWays;
  readonly options: SolverOptions;
  readonly best: BestSoFar;
}

interface OpenCase {
  readonly ruleCase: RuleCase;
  /** No route of the case claims more. */
  bound: number;
  /** From the case that it was split from. */
  readonly warmStart?: WarmStart;
  readonly punches: readonly Punch[];
}

interface Guess {
  readonly allowance: number;
  readonly mostCopies?: number;
}

/** A guess searches each case for this much effort a leg. Every later guess takes `growth` times as long. */
const guessing = { perLeg: 1500, growth: 1.1 };

/** Branch and bound over a case and those that it is split into. Each is bounded by the search of a plain race. */
export class CaseTree {
  private readonly context: CaseContext;
  private readonly root: OpenCase;
  /** The highest bound is last. */
  private readonly waiting: OpenCase[];
  private current: OpenCase | undefined;
  /** Every claim in these cases is a multiple of this. */
  private readonly step: number;

  constructor(context: CaseContext, ruleCase: RuleCase, warmStart = new WarmStart()) {
    const { race } = context;
    const earlyRate = ruleCase.isEarly ? (race.rules.earlyBonusPerMinute ?? 0) : 0;
    const bound = mostPoints(race) + (ruleCase.isEarly ? earlyBonusAt(race.rules, race.origin.time) : 0);
    this.context = context;
    this.root = { ruleCase, bound, warmStart, punches: [] };
    this.waiting = [this.root];
    this.step = greatestCommonDivisor(scoreStepOf(race), earlyRate);
  }

  /** No route of these cases that beats the best claims more. -Infinity where there is none. */
  get bound(): number {
    const bound = Math.max(this.current?.bound ?? -Infinity, this.waiting.at(-1)?.bound ?? -Infinity);
    return this.isHopeless(bound) ? -Infinity : bound;
  }

  /** Always takes the case with the highest bound, since every proof must bring that one down. */
  *prove(): Work {
    while (this.bound > -Infinity) {
      const open = (this.current = this.waiting.pop() as OpenCase);
      for (const part of yield* this.search(open, this.context.options)) {
        this.waiting.splice(this.waiting.findLastIndex(({ bound }) => bound <= part.bound) + 1, 0, part);
      }
      this.current = undefined;
    }
  }

  /** Finds good routes where no case is proven soon: it searches briefly, splits, and goes on in one part only. */
  *guess(): Work {
    const { race, ways, options } = this.context;
    const { ruleCase } = this.root;
    const loosened = loosen(race, ways, ruleCase);
    if (!loosened || isExact(ruleCase, loosened)) return;
    const random = new Random(options.seed ?? 0);
    for (let round = 0; this.bound > -Infinity; round++) {
      const allowance = guessing.perLeg * loosened.ways.seconds.length * guessing.growth ** round;
      // With copies a route may come back for each value. With one for all spells it may expect too much. Both mislead.
      const mostCopies = round % 2 === 0 ? 0 : undefined;
      const from = this.current ?? this.root;
      let open: OpenCase | undefined = { ruleCase: from.ruleCase, bound: from.bound, punches: [] };
      while (open) {
        const parts: OpenCase[] = yield* this.search(
          open,
          { seed: random.below(2 ** 30) },
          { allowance, mostCopies },
        );
        open = parts.at(random.below(parts.length));
      }
    }
  }

  private isHopeless(bound: number): boolean {
    return bound === -Infinity || bound < this.context.best.targetOfCases;
  }

  /** Lowers the bound of a case, offers the routes that it comes by, and gives the parts that are left to search. */
  private *search(open: OpenCase, options: SolverOptions, guess?: Guess): Work<OpenCase[]> {
    const { race, ways, best } = this.context;
    const loosened = loosen(race, ways, open.ruleCase, guess?.mostCopies);
    yield 10 * ways.seconds.length;
    if (!loosened) return [];
    let found: Replay | undefined;
    let punches: LoosePunch[] = [];
    const note = ({ route, bound }: Outcome): void => {
      open.bound = Math.min(open.bound, this.step * Math.floor(bound / this.step));
      if (!route || route === found) return;
      [found, punches] = [route, punchesIn(loosened, route)];
      best.offer(runPunches(race, ways, punches));
    };
    const question = {
      mustTake: loosened.mustTake,
      atLeast: this.step * Math.ceil(best.targetOfCases / this.step),
      firstRoutes: [open.punches, best.punches]
        .filter(({ length }) => length > 0)
        .map((each) => nearestOrder(loosened, each)),
      warmStart: open.warmStart,
      ways: loosened.ways,
    };
    // Once a route of the loosened race reaches the bound, only a split can lower it.
    const isOver = (effort: number): boolean =>
      effort > (guess?.allowance ?? Infinity) ||
      this.isHopeless(open.bound) ||
      (found?.score ?? -Infinity) >= open.bound;
    yield* until(searchPlainRace(loosened.race, question, options, note), isOver);
    if (!found || this.isHopeless(open.bound)) return [];

    const parts = split(race, open.ruleCase, loosened, punches);
    if (!parts && !guess) throw new Error("A route scores less than its case says.");
    return (parts ?? []).map((ruleCase) => ({
      ruleCase,
      bound: open.bound,
      warmStart: open.warmStart?.asGuess(),
      punches,
    }));
  }
}
