// Fits the figures behind every estimate to the norms. Each is held near its old value, so few legs move it little.
import type { Runner } from "../../event/event";
import type { GroundClass } from "../../event/ground";
import type { MakeUp } from "./legMakeUp";
import type { Norm } from "./norms";

export interface Figures {
  readonly runner: Runner;
  /** Factors on the time that a class takes. */
  readonly slowness: ReadonlyMap<GroundClass, number>;
}

export interface KnownLeg extends Norm {
  readonly makeUp: MakeUp;
}

/** How far each figure is expected to be out, as a logarithm. */
const doubts = { pace: 1, climb: 0.5, punch: 1, slowness: 0.25 };
/** How far an estimate is from a leg's true time even with the right figures, as a logarithm. */
const estimateScatter = 0.13;
/** In standard deviations. A leg that is further out, such as one over a path that the map lacks, pulls no harder. */
const hardestPull = 1.5;
/** Seconds. A figure of 0 could never grow. */
const leastPunch = 5;
const rounds = 25;
/** As a logarithm, so that a first guess which is far out does not overshoot. */
const longestStep = 0.5;

/** The seconds that go to running, to climbing and to the control. */
function partsOf({ runner, slowness }: Figures, { metres, ascent, endsAtControl, shares }: MakeUp): number[] {
  let factor = 1;
  for (const [name, share] of shares) factor += share * ((slowness.get(name) ?? 1) - 1);
  const perMetre = runner.pace / 1000;
  return [perMetre * metres * factor, perMetre * runner.climb * ascent, endsAtControl ? runner.punch : 0];
}

export function logEstimate(figures: Figures, makeUp: MakeUp): number {
  const [running, climbing, punching] = partsOf(figures, makeUp);
  return Math.log(running + climbing + punching);
}

/** Each row ends in its right side. The matrix is positive definite, so no row need change its place. */
function solved(rows: number[][]): number[] {
  rows.forEach((pivot, column) => {
    for (const row of rows) {
      const factor = row === pivot ? 0 : row[column] / pivot[column];
      pivot.forEach((value, at) => (row[at] -= factor * value));
    }
  });
  return rows.map((row, column) => row[rows.length] / row[column]);
}

/** By Gauss and Newton's method, on the logarithms of the figures. */
export function fitFigures(
  legs: readonly KnownLeg[],
  given: Runner,
  classes: readonly GroundClass[],
): Figures {
  const spreads = [doubts.pace, doubts.climb, doubts.punch, ...classes.map(() => doubts.slowness)];
  const figuresAt = (changes: readonly number[]): Figures => {
    const [pace, climb, punch, ...factors] = changes.map(Math.exp);
    return {
      runner: {
        pace: given.pace * pace,
        climb: given.climb * climb,
        punch: Math.max(leastPunch, given.punch) * punch,
      },
      slowness: new Map(classes.map((name, index) => [name, factors[index]])),
    };
  };
  let changes = spreads.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    const figures = figuresAt(changes);
    const rows = spreads.map((spread, row) => [
      ...spreads.map((_, column) => (row === column ? spread ** -2 : 0)),
      -changes[row] / spread ** 2,
    ]);
    for (const { log, variance, makeUp } of legs) {
      const [running, climbing, punching] = partsOf(figures, makeUp);
      const seconds = running + climbing + punching;
      const plain = (figures.runner.pace * makeUp.metres) / 1000;
      const onClasses = classes.map(
        (name) => plain * (makeUp.shares.get(name) ?? 0) * (figures.slowness.get(name) ?? 1),
      );
      const slopes = [running + climbing, climbing, punching, ...onClasses].map((part) => part / seconds);
      const [miss, spread] = [log - Math.log(seconds), Math.sqrt(estimateScatter ** 2 + variance)];
      // Once the figures are near, a leg that is far out is given up on.
      const weight =
        Math.min(1, (hardestPull * spread) / Math.abs(miss)) ** (round < rounds / 2 ? 1 : 2) / spread ** 2;
      const terms = [...slopes, miss];
      slopes.forEach((slope, row) =>
        terms.forEach((term, column) => (rows[row][column] += weight * slope * term)),
      );
    }
    const steps = solved(rows);
    const share = Math.min(1, longestStep / Math.max(...steps.map(Math.abs)));
    changes = changes.map((change, index) => change + share * steps[index]);
  }
  return figuresAt(changes);
}
