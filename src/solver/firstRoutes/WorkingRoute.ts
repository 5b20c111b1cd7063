import { penaltyAt } from "../../rules/penalty";
import type { Order, Problem } from "../problem";

/** A route being worked on, with the times needed to judge a change in constant time. */
export class WorkingRoute {
  readonly problem: Problem;
  /** The start, the controls, and the finish at `last`. The arrays of times run parallel to this one. */
  readonly stops: Int16Array;
  last = 1;
  /** By place: its index in `stops`, or -1. */
  readonly stopOf: Int16Array;
  readonly punch: Float64Array;
  /** The latest arrival that keeps this window and all later ones. */
  readonly latestArrival: Float64Array;
  /** The running time from here to the finish, without waits. */
  readonly runningLeft: Float64Array;
  /** The finish that the windows from here on force, however early the arrival. */
  readonly forcedFinish: Float64Array;
  points = 0;
  penalty = 0;
  isLegal = true;
  /** Effort spent on this route that has not been reported yet. */
  effort = 0;

  constructor(problem: Problem) {
    this.problem = problem;
    this.stops = new Int16Array(problem.size);
    this.stopOf = new Int16Array(problem.size);
    this.punch = new Float64Array(problem.size);
    this.latestArrival = new Float64Array(problem.size);
    this.runningLeft = new Float64Array(problem.size);
    this.forcedFinish = new Float64Array(problem.size);
    this.follow([]);
  }

  get score(): number {
    return this.points - this.penalty;
  }

  get finishTime(): number {
    return this.punch[this.last];
  }

  get order(): number[] {
    return Array.from(this.stops.subarray(1, this.last));
  }

  /** Takes any order, and skips the controls that repeat or that it would reach too late. */
  follow(order: Order | Int16Array): void {
    const { travel, size, opens, closes, start, finish } = this.problem;
    const { stops, stopOf } = this;
    stopOf.fill(-1);
    stops[0] = start;
    let last = 1;
    let time = opens[start];
    for (let index = 0; index < order.length; index++) {
      const control = order[index];
      const punchTime = Math.max(opens[control], time + travel[stops[last - 1] * size + control]);
      if (stopOf[control] >= 0 || punchTime > closes[control]) continue;
      time = punchTime;
      stopOf[control] = last;
      stops[last++] = control;
    }
    stops[last] = finish;
    this.last = last;
    this.retime();
  }

  copy(other: WorkingRoute): void {
    this.stops.set(other.stops);
    this.stopOf.set(other.stopOf);
    this.last = other.last;
    this.retime();
  }

  insert(control: number, stop: number): void {
    const { stops } = this;
    for (let index = ++this.last; index > stop; index--) stops[index] = stops[index - 1];
    stops[stop] = control;
    this.retime();
  }

  remove(firstStop: number, count: number): void {
    const { stops } = this;
    for (let index = firstStop; index < firstStop + count; index++) this.stopOf[stops[index]] = -1;
    this.last -= count;
    for (let index = firstStop; index <= this.last; index++) stops[index] = stops[index + count];
    this.retime();
  }

  /** When the route finishes if it gets to `stop` at `arrival`, or Infinity if that is too late. */
  finishAfter(stop: number, arrival: number): number {
    if (arrival > this.latestArrival[stop]) return Infinity;
    return Math.max(arrival + this.runningLeft[stop], this.forcedFinish[stop]);
  }

  /** Brings all times up to date with `stops`. */
  retime(): void {
    const { travel, size, opens, closes, points, rules } = this.problem;
    const { stops, stopOf, last, punch, latestArrival, runningLeft, forcedFinish } = this;
    let gathered = 0;
    let isLegal = true;
    punch[0] = opens[stops[0]];
    stopOf[stops[0]] = 0;
    for (let stop = 1; stop <= last; stop++) {
      const place = stops[stop];
      const arrival = punch[stop - 1] + travel[stops[stop - 1] * size + place];
      punch[stop] = arrival > opens[place] ? arrival : opens[place];
      if (arrival > closes[place]) isLegal = false;
      stopOf[place] = stop;
      gathered += points[place];
    }
    latestArrival[last] = closes[stops[last]];
    runningLeft[last] = 0;
    forcedFinish[last] = 0;
    for (let stop = last - 1; stop >= 0; stop--) {
      const place = stops[stop];
      const leg = travel[place * size + stops[stop + 1]];
      const latest = latestArrival[stop + 1] - leg;
      latestArrival[stop] = latest < closes[place] ? latest : closes[place];
      runningLeft[stop] = runningLeft[stop + 1] + leg;
      const forced = opens[place] + runningLeft[stop];
      forcedFinish[stop] = forced > forcedFinish[stop + 1] ? forced : forcedFinish[stop + 1];
    }
    this.points = gathered;
    this.isLegal = isLegal;
    this.penalty = isLegal ? penaltyAt(rules, punch[last]) : Infinity;
    this.effort += 30 + 10 * last;
  }
}
