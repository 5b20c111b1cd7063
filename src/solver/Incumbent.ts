import { penaltyAt } from "../rules/penalty";
import { finishTimeOf, pointsOf, type Order, type Problem } from "./problem";

/** The best route so far, and the most that any route can score. */
export class Incumbent {
  readonly problem: Problem;
  order: Order | undefined;
  /** The least score that would be an improvement. Every cut keeps every route that reaches it. */
  target: number;
  /** No route scores more than this, unless it scores less than `target`. */
  private ceiling = Infinity;

  constructor(problem: Problem, atLeast: number) {
    this.problem = problem;
    this.target = Math.ceil(atLeast / problem.scoreStep) * problem.scoreStep;
  }

  /** The score of `order`. While there is none, one step below the target. */
  get score(): number {
    return this.target - this.problem.scoreStep;
  }

  get bound(): number {
    return Math.max(this.score, this.ceiling);
  }

  get isProven(): boolean {
    return this.ceiling < this.target;
  }

  /** Keeps a route if it is legal and better. It is scored afresh, so no part of the search is trusted. */
  offer(order: Order): void {
    const { problem } = this;
    const finishTime = finishTimeOf(problem, order);
    if (finishTime === Infinity) return;
    const score = pointsOf(problem, order) - penaltyAt(problem.rules, finishTime);
    if (score < this.target || new Set(order).size < order.length) return;
    this.order = [...order];
    this.target = score + problem.scoreStep;
  }

  /** Scores are multiples of the step, so a bound rounds down to one. */
  lowerCeiling(bound: number): void {
    const { scoreStep } = this.problem;
    this.ceiling = Math.min(this.ceiling, Math.floor(bound / scoreStep) * scoreStep);
  }

  /** No route reaches the target. */
  prove(): void {
    this.ceiling = -Infinity;
  }
}
