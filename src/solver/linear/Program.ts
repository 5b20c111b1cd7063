import type { Work } from "../../work/work";
import type { Row } from "./Formulation";
import type { Highs } from "./LinearSolver";
import { Simplex } from "./Simplex";

/** Dropping is done in batches: at least so many cuts, or this share of the columns in play. */
const leastDropped = { cuts: 10, columnShare: 1 / 8 };
/** Shares of the gap to the target: what columns out of play may add, and the loss that makes a column idle. */
const gapShare = { outOfPlay: 0.3, idle: 0.1 };
/** A row or column is idle only by more than this, so that rounding does not count. */
const tolerance = 1e-3;

interface DualBound {
  /** No solution within the columns' limits gains more. */
  readonly bound: number;
  /** By row. */
  readonly duals: Float64Array;
  /** By column: what is left of its gain after the duals. */
  readonly netGain: Float64Array;
  /** The columns out of play that would gain, and how much of the bound is theirs. */
  readonly wanted: number[];
  readonly wantedGain: number;
}

/** What solving a program gave. The bound is -Infinity where there is no solution. */
export interface LinearResult extends DualBound {
  readonly values: Float64Array;
}

/**
 * A linear program. HiGHS is not trusted: each bound is worked out here, over all columns, from
 * the rows' duals, and holds for any duals at all. So tolerances can weaken a bound but not make it false.
 */
export class Program {
  rows: Row[] = [];
  readonly lower: Float64Array;
  readonly upper: Float64Array;
  private readonly gain: Float64Array;
  private readonly simplex: Simplex;
  private readonly changed = new Set<number>();
  /** By row and by column: for how many solves in a row it has not mattered. */
  private rowIdle: number[] = [];
  private readonly columnIdle: Int32Array;

  constructor(highs: Highs, gain: Float64Array, rows: readonly Row[], firstInPlay: readonly number[]) {
    this.gain = gain;
    this.lower = new Float64Array(gain.length);
    this.upper = new Float64Array(gain.length).fill(1);
    this.columnIdle = new Int32Array(gain.length);
    this.simplex = new Simplex(highs, { gain, lower: this.lower, upper: this.upper });
    this.simplex.bringIntoPlay(firstInPlay, []);
    this.addRows(rows);
  }

  dispose(): void {
    this.simplex.dispose();
  }

  limit(column: number, lower: number, upper: number): void {
    this.lower[column] = lower;
    this.upper[column] = upper;
    if (lower > 0 && this.simplex.slotOf[column] < 0) this.simplex.bringIntoPlay([column], this.rows);
    if (this.simplex.slotOf[column] >= 0) this.changed.add(column);
  }

  addRows(rows: readonly Row[]): void {
    this.simplex.addRows(rows);
    this.rows.push(...rows);
    this.rowIdle.push(...rows.map(() => 0));
  }

  /** Keeps the program small. A cut that is needed again is found again. */
  dropIdleCuts(solves: number): void {
    const isIdle = (row: number): boolean => this.rowIdle[row] >= solves && this.rows[row].cut !== undefined;
    const indices = [...this.rows.keys()].filter(isIdle);
    if (indices.length < leastDropped.cuts) return;
    this.simplex.dropRows(indices);
    [this.rows, this.rowIdle] = [
      this.rows.filter((_, row) => !isIdle(row)),
      this.rowIdle.filter((_, row) => !isIdle(row)),
    ];
  }

  dropIdleColumns(solves: number): void {
    const { inPlay } = this.simplex;
    const idle = inPlay.filter((column) => this.columnIdle[column] >= solves && this.lower[column] === 0);
    if (idle.length < inPlay.length * leastDropped.columnShare) return;
    this.simplex.takeOutOfPlay(idle);
    for (const column of idle) this.changed.delete(column);
  }

  /**
   * Brings columns into play until those left out matter little to whether the bound reaches `target`.
   * Undefined where HiGHS gave nothing that can be checked.
   */
  *solve(target: number): Work<LinearResult | undefined> {
    if (this.changed.size > 0) this.simplex.updateLimits([...this.changed]);
    this.changed.clear();
    for (;;) {
      const result = yield* this.simplex.solve();
      if (!result) return undefined;
      const dualBound =
        "ray" in result ? this.boundByRay(result.ray) : this.boundByDuals(result.duals, this.gain.slice());
      if (!dualBound) return undefined;
      const { bound, netGain, wanted, wantedGain } = dualBound;
      yield 20 * netGain.length;
      if ("ray" in result) {
        if (bound < 0) return { ...dualBound, bound: -Infinity, values: new Float64Array(netGain.length) };
      } else if (bound < target || wantedGain <= gapShare.outOfPlay * (bound - target)) {
        this.rows.forEach(
          ({ most }, row) =>
            (this.rowIdle[row] = result.rowValues[row] < most - tolerance ? this.rowIdle[row] + 1 : 0),
        );
        for (const column of this.simplex.inPlay) {
          this.columnIdle[column] =
            netGain[column] < -gapShare.idle * (bound - target) - tolerance ? this.columnIdle[column] + 1 : 0;
        }
        return { ...dualBound, values: result.values };
      }
      const added = wanted.sort((a, b) => netGain[b] - netGain[a]).slice(0, this.rows.length);
      for (const column of added) this.columnIdle[column] = 0;
      this.simplex.bringIntoPlay(added, this.rows);
    }
  }

  /** Duals under which even a program with no gains is bounded below 0 show that it has no solution. */
  private boundByRay(ray: Float64Array): DualBound | undefined {
    return [-1, 1]
      .map((sign) =>
        this.boundByDuals(
          ray.map((each) => sign * each),
          new Float64Array(this.gain.length),
        ),
      )
      .find(({ bound, wantedGain }) => bound - wantedGain < 0);
  }

  /** Weak duality: the rows at their limits times their duals, plus each column at whichever limit gains more. */
  private boundByDuals(duals: Float64Array, netGain: Float64Array): DualBound {
    const { lower, upper, gain } = this;
    const { slotOf } = this.simplex;
    let bound = 0;
    let magnitude = 1;
    for (let row = 0; row < this.rows.length; row++) {
      const { columns, weights, most, isEquation } = this.rows[row];
      if (!isEquation && duals[row] < 0) duals[row] = 0;
      const dual = duals[row];
      if (dual === 0) continue;
      bound += dual * most;
      for (let entry = 0; entry < columns.length; entry++) {
        netGain[columns[entry]] -= dual * weights[entry];
        magnitude += Math.abs(dual * weights[entry]);
      }
    }
    const wanted: number[] = [];
    let wantedGain = 0;
    for (let column = 0; column < netGain.length; column++) {
      const gained = netGain[column] * (netGain[column] > 0 ? upper[column] : lower[column]);
      bound += gained;
      magnitude += Math.abs(gain[column]);
      if (gained <= 0 || slotOf[column] >= 0) continue;
      wanted.push(column);
      wantedGain += gained;
    }
    // Far more than the rounding of these sums can have lost.
    return { bound: bound + 1e-7 + 1e-12 * magnitude, duals, netGain, wanted, wantedGain };
  }
}
