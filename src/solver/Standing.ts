import { penaltyAt } from "../rules/penalty";
import { finishTimeOf, pointsOf, type Course, type Order } from "./course";

/** Where the search stands: the best route so far, and the most that any route can score. */
export class Standing {
  readonly course: Course;
  order: Order | undefined;
  /** The least score that would be an improvement. Every cut keeps every route that reaches it. */
  target: number;
  /** No route scores more than this, unless it scores less than `target`. */
  private ceiling = Infinity;

  constructor(course: Course, atLeast: number) {
    this.course = course;
    this.target = Math.ceil(atLeast / course.scoreStep) * course.scoreStep;
  }

  /** The score of `order`. While there is none, the most that is too little. */
  get score(): number {
    return this.target - this.course.scoreStep;
  }

  get bound(): number {
    return Math.max(this.score, this.ceiling);
  }

  get isProven(): boolean {
    return this.ceiling < this.target;
  }

  /** Keeps a route if it is legal and better. It is scored afresh, so no part of the search is trusted. */
  offer(order: Order): void {
    const { course } = this;
    const finishTime = finishTimeOf(course, order);
    if (finishTime === Infinity) return;
    const score = pointsOf(course, order) - penaltyAt(course.rules, finishTime);
    if (score < this.target || new Set(order).size < order.length) return;
    this.order = [...order];
    this.target = score + course.scoreStep;
  }

  /** Scores are multiples of the step, so a bound rounds down to one. */
  lowerCeiling(bound: number): void {
    const { scoreStep } = this.course;
    this.ceiling = Math.min(this.ceiling, Math.floor(bound / scoreStep) * scoreStep);
  }

  /** No route reaches the target. */
  prove(): void {
    this.ceiling = -Infinity;
  }
}
