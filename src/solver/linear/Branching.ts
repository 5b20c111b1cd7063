import type { Work } from "../../work/work";
import type { SearchContext } from "../searchProblem";
import { routeCut } from "./cuts";
import { Flow } from "./Flow";
import type { Formulation } from "./Formulation";
import type { LinearResult, Program } from "./Program";

/** A value this near to 0 or 1 counts as whole. */
const tolerance = 1e-5;
/** After a decision cuts are sought only briefly. */
const cutsAfterDecision: CutOptions = { rounds: 2, leastExcess: 0.1 };
/** Every so many decisions, the cuts and columns that have been idle for so many solves are dropped. */
const cleanUp = { decisions: 5, cutSolves: 10, columnSolves: 20 };
/** Pseudocosts: the first guess as a share of a column's gain, and the least push that a fall is divided by. */
const pseudocost = { guess: 0.2, leastPush: 0.05 };

/** Columns that are held at 0 or 1. */
type Decision = readonly (readonly [column: number, value: 0 | 1])[];

/** For how many rounds to look for cuts, and by how much of a punch a cut must be broken to be added. */
interface CutOptions {
  readonly rounds: number;
  readonly leastExcess: number;
}

interface BranchingInput extends SearchContext {
  readonly formulation: Formulation;
  readonly program: Program;
  readonly shouldGiveUp: () => boolean;
}

/** Backtracking on what the linear program leaves fractional: decide it, search on, undo. */
export class Branching {
  private readonly input: BranchingInput;
  /** The columns that are held, in the order in which that was done. */
  private readonly held: number[] = [];
  /** By column and value: how far the bound fell for each unit that the column was pushed, summed, and how often. */
  private readonly fall: Float64Array;
  private readonly tries: Float64Array;
  private decisions = 0;

  constructor(input: BranchingInput) {
    this.input = input;
    this.fall = new Float64Array(2 * input.formulation.gain.length);
    this.tries = new Float64Array(2 * input.formulation.gain.length);
  }

  /** Solves the program and adds the cuts that it breaks. */
  *tighten(
    { rounds, leastExcess }: CutOptions,
    onFirst?: (bound: number) => void,
  ): Work<LinearResult | undefined> {
    const { incumbent, program, formulation, onRoute } = this.input;
    for (let round = 0; ; round++) {
      const result = yield* program.solve(incumbent.target);
      if (round === 0 && result) onFirst?.(result.bound);
      if (!result || result.bound < incumbent.target) return result;
      const flow = this.flowOf(result);
      const isWhole = this.fractional(result, formulation.firstLeg, result.values.length) < 0;
      const cuts = isWhole || round < rounds ? flow.subtourCuts(leastExcess) : [];
      yield flow.effort;
      if (cuts.length === 0) {
        const order = flow.likeliestOrder();
        if (isWhole) incumbent.offer(order);
        yield onRoute(order);
        const isSettled = isWhole && !this.stepChoice(result) && result.bound >= incumbent.target;
        if (!isSettled) return result;
        cuts.push(routeCut(formulation.problem, order));
      }
      program.addRows(cuts.map((cut) => formulation.rowOf(cut)));
    }
  }

  /** Says whether it has been shown that no route under the decisions so far reaches the target. */
  *search(onFirst?: (bound: number) => void): Work<boolean> {
    const { incumbent, program, shouldGiveUp } = this.input;
    if (shouldGiveUp()) return false;
    if (++this.decisions % cleanUp.decisions === 0) {
      program.dropIdleCuts(cleanUp.cutSolves);
      program.dropIdleColumns(cleanUp.columnSolves);
    }
    const result = yield* this.tighten(cutsAfterDecision, onFirst);
    if (!result) return false;
    if (result.bound < incumbent.target) return true;
    this.holdWhatCannotChange(result);
    const depth = this.held.length;
    for (const decision of this.choose(result)) {
      if (result.bound < incumbent.target) break;
      for (const [column, value] of decision) this.hold(column, value);
      const isClosed = yield* this.search((bound) => this.learn(decision, result, bound));
      while (this.held.length > depth) program.limit(this.held.pop() ?? 0, 0, 1);
      if (!isClosed) return false;
    }
    return true;
  }

  /** Moving a column off its better limit lowers the bound by its net gain. If that is too far, it stays. */
  private holdWhatCannotChange({ bound, netGain }: LinearResult): void {
    const slack = bound - this.input.incumbent.target;
    netGain.forEach((net, column) => {
      if (Math.abs(net) > slack) this.hold(column, net > 0 ? 1 : 0);
    });
  }

  private hold(column: number, value: 0 | 1): void {
    const { program } = this.input;
    if (program.lower[column] === program.upper[column]) return;
    program.limit(column, value, value);
    this.held.push(column);
  }

  /** Two decisions, of which every route keeps one: about lateness, else a control, else a leg. */
  private choose(result: LinearResult): Decision[] {
    const { firstStep, firstLeg } = this.input.formulation;
    const steps = this.stepChoice(result);
    if (steps) return steps;
    let column = this.fractional(result, 0, firstStep);
    if (column < 0) column = this.fractional(result, firstLeg, result.values.length);
    return result.values[column] > 0.5 ? [[[column, 1]], [[column, 0]]] : [[[column, 0]], [[column, 1]]];
  }

  /** Where the program blends steps of the penalty, the route finishes either by one between them, or later. */
  private stepChoice({ values }: LinearResult): Decision[] | undefined {
    const { steps, firstStep } = this.input.formulation;
    const columns = steps.map((_, step) => firstStep + step);
    const used = columns.filter((column) => values[column] > tolerance);
    if (used.length < 2) return undefined;
    const mean = used.reduce((sum, column) => sum + column * values[column], 0);
    const last = Math.max(used[0], Math.min(Math.floor(mean), used[used.length - 1] - 1));
    const ruleOut = (some: number[]): Decision => some.map((column) => [column, 0]);
    return [
      ruleOut(columns.filter((column) => column > last)),
      ruleOut(columns.filter((column) => column <= last)),
    ];
  }

  /** The fractional column in a range whose two decisions are likely to lower the bound most, or -1. */
  private fractional({ values }: LinearResult, first: number, end: number): number {
    const { gain } = this.input.formulation;
    let [best, mostMerit] = [-1, -1];
    for (let column = first; column < end; column++) {
      const value = values[column];
      if (value < tolerance || value > 1 - tolerance) continue;
      const guess = pseudocost.guess * Math.max(1, gain[column]);
      const rate = (side: number): number =>
        (this.fall[2 * column + side] + guess) / (this.tries[2 * column + side] + 1);
      const merit = value * rate(0) * (1 - value) * rate(1);
      if (merit > mostMerit) [best, mostMerit] = [column, merit];
    }
    return best;
  }

  private learn(decision: Decision, before: LinearResult, bound: number): void {
    if (decision.length !== 1) return;
    const [[column, value]] = decision;
    const fall = before.bound - Math.max(bound, this.input.incumbent.score);
    this.fall[2 * column + value] +=
      Math.max(0, fall) / Math.max(pseudocost.leastPush, Math.abs(value - before.values[column]));
    this.tries[2 * column + value]++;
  }

  private flowOf({ values }: LinearResult): Flow {
    const { problem, legs, firstLeg } = this.input.formulation;
    const flow = new Flow(problem, values);
    legs.forEach((leg, index) => {
      if (values[firstLeg + index] > tolerance) flow.addLeg(leg, values[firstLeg + index]);
    });
    return flow;
  }
}
