import type { Work } from "../../work/work";
import type { SearchContext } from "../searchProblem";
import { Branching } from "./Branching";
import { subtourCut, type Cut } from "./cuts";
import { Formulation } from "./Formulation";
import type { Highs } from "./LinearSolver";
import { Program } from "./Program";

/** With more legs left than this, branching is too slow and too large to be worth beginning. */
const mostLegsToBranchOn = 12_000;
/** The limits of the quick proof from a warm start, and the short legs at each place that it begins with. */
const atOnce = { mostControls: 45, mostDecisions: 60, shortLegs: 3 };
/** At another pace the cuts still fit the ground, so to give up early would only repeat the work. */
const atOnceFromGuess = { mostControls: 64, mostDecisions: 1000, shortLegs: 5 };
/** For each place: the short legs to begin with, legs added a round, and those in play when branching begins. */
const legsPerPlace = { first: 7, added: 4, addedIfInfeasible: 8, inPlay: 5 };
/** Before any decision cuts are sought at length. */
const cutsAtRoot = { rounds: 60, leastExcess: 0.05 };
/** No more legs are added once those outside make up less than this share of the gap. */
const negligibleShare = 0.1;
/** Branching begins again when a better route leaves less than this share of the legs open. */
const restartShare = 0.6;
/** A cut that was idle for this many solves is left out of the next program. */
const idleSolves = 2;

interface ProgramInput {
  readonly highs: Highs;
  /** The legs that get a column, and those of them that HiGHS is given at first. */
  readonly legs: readonly number[];
  readonly inPlay: readonly number[];
  readonly shouldGiveUp: () => boolean;
}

/** The bound for events with few windows: a linear program, then backtracking on it. */
export class LinearBound {
  /** The lowest bound on the whole problem so far. */
  bound = Infinity;
  private readonly context: SearchContext;
  private cuts: Cut[];
  /** A route that runs a leg scores no more than `rootBound` plus this, where it is negative. */
  private netGain: Float64Array = new Float64Array(0);
  private rootBound = Infinity;

  constructor(context: SearchContext) {
    const { incumbent, warm } = context;
    this.context = context;
    this.cuts = warm.subtours.map(({ members, control }) => subtourCut(incumbent.problem, members, control));
  }

  /** Ends with a proof, or when the program can do no more. */
  *run(highs: Highs): Work {
    const { incumbent, warm } = this.context;
    if (this.cuts.length > 0 && (yield* this.proveAtOnce(highs))) {
      if (warm.isGuess) this.saveSubtours();
      return incumbent.prove();
    }
    if (!(yield* this.boundWholeProblem(highs))) return;
    this.saveSubtours();
    for (let isRestart = true; isRestart && !incumbent.isProven;) {
      let { target } = incumbent;
      const legs = this.closeCostlyLegs();
      yield 30 * this.netGain.length;
      if (legs.length > mostLegsToBranchOn) {
        while (incumbent.target === target) yield 100 * this.netGain.length;
        continue;
      }
      isRestart = false;
      const shouldGiveUp = (): boolean => {
        if (incumbent.target > target) isRestart = this.closeCostlyLegs().length < restartShare * legs.length;
        target = incumbent.target;
        return isRestart;
      };
      const cheapest = [...legs].sort((a, b) => this.netGain[b] - this.netGain[a]);
      const inPlay = cheapest.slice(0, legsPerPlace.inPlay * incumbent.problem.size);
      if (yield* this.withProgram({ highs, legs, inPlay, shouldGiveUp }, (branching) => branching.search()))
        incumbent.prove();
    }
  }

  private saveSubtours(): void {
    this.context.warm.subtours = this.cuts.flatMap((cut) => cut.subtour ?? []);
  }

  /** With the cuts of an earlier search, a small problem seldom needs more than one program and a few decisions. */
  private *proveAtOnce(highs: Highs): Work<boolean> {
    const { incumbent, windows, warm } = this.context;
    const { mostControls, mostDecisions, shortLegs } = warm.isGuess ? atOnceFromGuess : atOnce;
    if (windows.problem.controls > mostControls) return false;
    const legs = [...windows.problem.travel.keys()].filter((leg) => windows.isOpen(leg));
    const inPlay = [...new Set(this.shortLegs(shortLegs))].filter((leg) => windows.isOpen(leg));
    let decisions = 0;
    const shouldGiveUp = (): boolean => ++decisions > mostDecisions;
    // Every open leg has a column, so the first bound holds for the whole problem. A long search must tell it.
    const onFirst = warm.isGuess ? (bound: number): void => incumbent.lowerCeiling(bound) : undefined;
    const input = { highs, legs, inPlay, shouldGiveUp };
    return yield* this.withProgram(input, (branching) => branching.search(onFirst));
  }

  /** Begins with the short legs, and takes in others while the duals say that they would gain. */
  private *boundWholeProblem(highs: Highs): Work<boolean> {
    const legs = new Set(this.shortLegs(legsPerPlace.first));
    yield 100 * this.context.windows.problem.size ** 2;
    for (;;) {
      const wanted = yield* this.withProgram(
        { highs, legs: [...legs], inPlay: [...legs], shouldGiveUp: () => false },
        (branching, formulation, program) =>
          this.priceLegs(branching.tighten(cutsAtRoot), formulation, program),
      );
      if (!wanted) return false;
      if (wanted.length === 0 || this.context.incumbent.isProven) return true;
      for (const leg of wanted) legs.add(leg);
    }
  }

  /** Turns the bound over some legs into one over all, and lists the legs that are worth taking in. */
  private *priceLegs(
    tightening: ReturnType<Branching["tighten"]>,
    formulation: Formulation,
    program: Program,
  ): Work<number[] | undefined> {
    const result = yield* tightening;
    if (!result) return undefined;
    const { incumbent } = this.context;
    const { size } = incumbent.problem;
    const netGain = formulation.netGainOfAllLegs(program.rows, result.duals);
    const outside = [...netGain.keys()].filter((leg) => formulation.columnOf[leg] < 0 && netGain[leg] > 0);
    yield 30 * netGain.length;
    if (result.bound === -Infinity && outside.length > 0)
      return outside.slice(0, legsPerPlace.addedIfInfeasible * size);
    // A route leaves each place once, so of the legs outside it gains at most the best from each.
    const bestFrom = new Float64Array(size);
    for (const leg of outside)
      bestFrom[Math.floor(leg / size)] = Math.max(bestFrom[Math.floor(leg / size)], netGain[leg]);
    this.rootBound = bestFrom.reduce((sum, each) => sum + each, result.bound);
    // Within the program a leg's net gain is the program's own, in case its window has narrowed since.
    formulation.legs.forEach((leg, index) => (netGain[leg] = result.netGain[formulation.firstLeg + index]));
    this.netGain = netGain;
    this.bound = Math.min(this.bound, this.rootBound);
    incumbent.lowerCeiling(this.bound);
    if (this.rootBound - result.bound < negligibleShare * Math.max(1e-3, result.bound - incumbent.score))
      return [];
    return outside.sort((a, b) => netGain[b] - netGain[a]).slice(0, legsPerPlace.added * size);
  }

  /** Closes each leg that would bring the bound under the target, and lists those that are left. */
  private closeCostlyLegs(): number[] {
    const { incumbent, windows } = this.context;
    const { netGain } = this;
    netGain.forEach((net, leg) => {
      if (this.rootBound + net < incumbent.target) windows.close(leg);
    });
    windows.dropHopelessFinishes(incumbent.target);
    windows.propagate();
    return [...netGain.keys()].filter((leg) => windows.isOpen(leg));
  }

  private shortLegs(count: number): number[] {
    const { incumbent, windows } = this.context;
    const { size, travel, start, finish } = windows.problem;
    const places = [...Array(size).keys()];
    const shortest = (legs: number[]): number[] =>
      legs
        .filter((leg) => windows.isOpen(leg))
        .sort((a, b) => travel[a] - travel[b])
        .slice(0, count);
    const best = [start, ...(incumbent.order ?? []), finish];
    return [
      ...places.flatMap((from) => shortest(places.map((to) => from * size + to))),
      ...places.flatMap((to) => shortest(places.map((from) => from * size + to))),
      ...best.slice(1).map((to, index) => best[index] * size + to),
      start * size + finish,
    ];
  }

  private *withProgram<Result>(
    { highs, legs, inPlay, shouldGiveUp }: ProgramInput,
    use: (branching: Branching, formulation: Formulation, program: Program) => Work<Result>,
  ): Work<Result> {
    const formulation = new Formulation(this.context.windows, legs);
    const rows = [...formulation.baseRows(), ...this.cuts.map((cut) => formulation.rowOf(cut))];
    const program = new Program(highs, formulation.gain, rows, [
      ...Array(formulation.firstLeg).keys(),
      ...inPlay.map((leg) => formulation.columnOf[leg]),
    ]);
    try {
      yield 200_000 + 300 * legs.length;
      const branching = new Branching({ ...this.context, formulation, program, shouldGiveUp });
      const result = yield* use(branching, formulation, program);
      program.dropIdleCuts(idleSolves);
      this.cuts = program.rows.flatMap((row) => row.cut ?? []);
      return result;
    } finally {
      program.dispose();
    }
  }
}
