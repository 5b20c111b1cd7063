import type { FinishStep, LegWindows } from "../LegWindows";
import type { Problem } from "../problem";
import { forEachLegOf, type Cut } from "./cuts";

/** Seconds. A power of two near a short leg keeps the weights near 1, and exact. */
const timeUnit = 64;

/** The weighted columns add up to `most`, or to no more than that. */
export interface Row {
  readonly columns: number[];
  readonly weights: number[];
  readonly most: number;
  readonly isEquation: boolean;
  readonly cut?: Cut;
}

/**
 * A route as a linear program. There is a column for each control, for each step of the penalty and for each
 * of some legs, in that order. A route sets those that it uses to 1. Windows count only where they close a
 * leg or force a wait.
 */
export class Formulation {
  readonly problem: Problem;
  readonly steps: readonly FinishStep[];
  readonly legs: readonly number[];
  readonly firstStep: number;
  readonly firstLeg: number;
  /** What each column adds to the score. */
  readonly gain: Float64Array;
  /** By leg: its column, or -1. */
  readonly columnOf: Int32Array;
  private readonly windows: LegWindows;

  constructor(windows: LegWindows, legs: readonly number[]) {
    const { problem } = windows;
    this.problem = problem;
    this.windows = windows;
    this.legs = legs;
    this.steps = windows.finishSteps();
    this.firstStep = problem.controls;
    this.firstLeg = this.firstStep + this.steps.length;
    this.gain = new Float64Array(this.firstLeg + legs.length);
    this.gain.set(problem.points.subarray(0, problem.controls));
    this.steps.forEach(({ penalty }, step) => (this.gain[this.firstStep + step] = -penalty));
    this.columnOf = new Int32Array(problem.size ** 2).fill(-1);
    legs.forEach((leg, index) => (this.columnOf[leg] = this.firstLeg + index));
  }

  /** A punched control is left once and entered once, the start is left once, and the legs fit the time. */
  baseRows(): Row[] {
    const { controls, size, finish, start, opens } = this.problem;
    const equation = (most: number): Row => ({ columns: [], weights: [], most, isEquation: true });
    const rows = Array.from({ length: 2 * controls + 1 }, (_, row) => equation(row === start ? 1 : 0));
    const [time, oneStep] = [{ ...equation(0), isEquation: false }, equation(1)];
    const put = (row: Row, column: number, weight: number): void => {
      row.columns.push(column);
      row.weights.push(weight);
    };
    for (let control = 0; control < controls; control++) {
      put(rows[control], control, -1);
      put(rows[this.enteringRow(control)], control, -1);
    }
    this.steps.forEach(({ by }, step) => {
      put(time, this.firstStep + step, (opens[start] - by) / timeUnit);
      put(oneStep, this.firstStep + step, 1);
    });
    for (const leg of this.legs) {
      put(rows[Math.floor(leg / size)], this.columnOf[leg], 1);
      if (leg % size !== finish) put(rows[this.enteringRow(leg % size)], this.columnOf[leg], 1);
      put(time, this.columnOf[leg], this.timeWeight(leg));
    }
    return [...rows, time, oneStep];
  }

  rowOf(cut: Cut): Row {
    const columns = cut.controlWeights.map(([control]) => control);
    const weights = cut.controlWeights.map(([, weight]) => weight);
    forEachLegOf(cut, this.problem.size, (leg) => {
      if (this.columnOf[leg] < 0) return;
      columns.push(this.columnOf[leg]);
      weights.push(1);
    });
    return { columns, weights, most: cut.most, isEquation: false, cut };
  }

  /** What running each leg gains after the rows' duals, also for legs that have no column. */
  netGainOfAllLegs(rows: readonly Row[], duals: Float64Array): Float64Array {
    const { size, finish, controls } = this.problem;
    const net = new Float64Array(size * size).fill(-Infinity);
    for (let from = 0, leg = 0; from < size; from++) {
      for (let to = 0; to < size; to++, leg++) {
        if (!this.windows.isOpen(leg)) continue;
        const entering = to === finish ? 0 : duals[this.enteringRow(to)];
        net[leg] = -duals[from] - entering - duals[2 * controls + 1] * this.timeWeight(leg);
      }
    }
    rows.forEach(({ cut }, row) => {
      if (cut && duals[row] !== 0) forEachLegOf(cut, size, (leg) => (net[leg] -= duals[row]));
    });
    return net;
  }

  private enteringRow(control: number): number {
    return this.problem.controls + 1 + control;
  }

  /** The leg with the wait that it forces. */
  private timeWeight(leg: number): number {
    const { earliestPunch, latestDeparture } = this.windows;
    const wait = this.windows.isOpen(leg) ? earliestPunch[leg] - latestDeparture[leg] : 0;
    return Math.max(this.problem.travel[leg], wait) / timeUnit;
  }
}
