import { penaltyAt } from "../../route/penalty";
import type { Order } from "../course";
import type { LegWindows } from "../LegWindows";
import { turn, type Work } from "../work";
import { Frontier } from "./Frontier";
import type { LabelQueue } from "./LabelQueue";
import { mostNeighbours, type Neighbourhoods } from "./Neighbourhoods";
import type { SweepLegs } from "./SweepLegs";

export interface SweepPlan {
  readonly windows: LegWindows;
  readonly legs: SweepLegs;
  readonly neighbourhoods: Neighbourhoods;
  /** By control: its points less its price. */
  readonly worth: Float64Array;
  readonly queue: LabelQueue;
  readonly mostLabels: number;
  /** A sweep the other way at the same prices. A label that it cannot bring up to `needed` is dropped. */
  readonly opposite?: { readonly frontiers: readonly Frontier[]; readonly needed: number };
  /** Frontiers that are no longer needed, to save making new ones. */
  readonly spare?: readonly Frontier[];
}

/** Works through time in one direction, and finds the most that a relaxed route is worth at each place and clock. */
export class Sweep {
  readonly frontiers: readonly Frontier[];
  /** By leg of `plan.legs`: the first clock at which a label came by it. */
  readonly firstArrivals: Float64Array;
  /** The value of the best whole relaxed route. */
  best = -Infinity;
  labels = 0;
  totalEffort = 0;
  private readonly plan: SweepPlan;
  /** By place: the best label that ends a route from there, and that route's value. */
  private readonly endingLabel: Int32Array;
  private readonly endingValue: Float64Array;
  /** The controls that the label in hand remembers, itself too, and a mark on each. */
  private readonly inMind = new Int16Array(mostNeighbours + 1);
  private readonly markedBy: Int32Array;
  private effort = 0;

  constructor(plan: SweepPlan) {
    const { size } = plan.windows.course;
    this.plan = plan;
    this.frontiers = plan.spare ?? Array.from({ length: size }, () => new Frontier());
    for (const frontier of this.frontiers) frontier.count = 0;
    this.firstArrivals = new Float64Array(plan.opposite ? plan.legs.head.length : 0).fill(Infinity);
    this.endingLabel = new Int32Array(size);
    this.endingValue = new Float64Array(size).fill(-Infinity);
    this.markedBy = new Int32Array(size).fill(-1);
  }

  /** Says whether it got through. One that ran out of room bounds nothing. */
  *run(): Work<boolean> {
    const { queue, legs, windows, mostLabels } = this.plan;
    const buckets = Math.min(8192, 64 * windows.course.size);
    queue.reset(legs.firstClock, legs.lastClock[legs.end], buckets);
    this.effort = 3000 + 2 * buckets;
    if (legs.direction === "forwards") queue.push(legs.origin, legs.firstClock, 0, 0, -1);
    else for (const { by, penalty } of windows.finishSteps()) queue.push(legs.origin, Math.max(-by, legs.firstClock), -penalty, 0, -1);
    for (let isDone = false; !isDone; this.effort = 0) {
      isDone = this.takeTurn();
      this.totalEffort += this.effort;
      yield this.effort;
      if (queue.used > mostLabels) return false;
    }
    return true;
  }

  /** The best relaxed routes that end from different places, best first. Valid until the queue is used again. */
  bestRoutes(count: number): Order[] {
    const { endingValue, endingLabel, plan } = this;
    const places = count === 1 ? [endingValue.indexOf(this.best)] : [...endingValue.keys()];
    return places
      .filter((place) => endingValue[place] > -Infinity)
      .sort((a, b) => endingValue[b] - endingValue[a])
      .slice(0, count)
      .map((place) => plan.queue.placesUpTo(endingLabel[place]))
      .map((order) => (plan.legs.direction === "forwards" ? order : order.reverse()));
  }

  private takeTurn(): boolean {
    const { queue } = this.plan;
    while (this.effort < turn) {
      const label = queue.pop();
      if (label < 0) return true;
      const frontier = this.frontiers[queue.place[label]];
      const isDominated = frontier.dominates(queue.clock[label], queue.value[label], queue.remembered[label]);
      this.effort += 30 + 2 * frontier.looked;
      if (isDominated) {
        queue.discard(label);
        continue;
      }
      frontier.add(queue.clock[label], queue.value[label], queue.remembered[label]);
      this.labels++;
      this.extend(label);
    }
    return false;
  }

  private extend(label: number): void {
    const { queue, legs, worth, opposite, neighbourhoods, windows } = this.plan;
    const { head, seconds, lastDeparture, firstArrival, lastClock, end } = legs;
    const { bitOf, size } = neighbourhoods;
    const { inMind, markedBy, frontiers } = this;
    const place = queue.place[label];
    const clock = queue.clock[label];
    const value = queue.value[label];
    const mindCount = this.recall(label);
    const lastLeg = legs.firstLeg[place + 1];
    let effort = 40;
    for (let leg = legs.firstLeg[place]; leg < lastLeg && clock <= lastDeparture[leg]; leg++) {
      const next = head[leg];
      if (markedBy[next] === label) continue;
      const reached = clock + seconds[leg];
      const arrival = reached > firstArrival[leg] ? reached : firstArrival[leg];
      if (arrival > lastClock[next]) continue;
      if (next === end) {
        const penalty = legs.direction === "forwards" ? penaltyAt(windows.course.rules, arrival) : 0;
        this.endRoute(label, leg, arrival, value - penalty);
        continue;
      }
      let remembered = 0;
      for (let index = 0; index < mindCount; index++) {
        // A control that has closed need not be remembered, and fewer labels differ without it.
        if (arrival < lastClock[inMind[index]]) remembered |= bitOf[inMind[index] * size + next];
      }
      effort += 12 + 2 * mindCount;
      if (opposite) {
        const rest = opposite.frontiers[next].best(-arrival, remembered, opposite.needed - value);
        effort += 25 + 2 * opposite.frontiers[next].looked;
        if (rest === -Infinity) continue;
        if (arrival < this.firstArrivals[leg]) this.firstArrivals[leg] = arrival;
      }
      const gained = value + worth[next];
      if (!frontiers[next].dominates(arrival, gained, remembered)) queue.push(next, arrival, gained, remembered, label);
      effort += 2 * frontiers[next].looked;
    }
    this.effort += effort;
  }

  private recall(label: number): number {
    const { queue, neighbourhoods } = this.plan;
    const place = queue.place[label];
    let count = 0;
    this.inMind[count++] = place;
    for (let bits = queue.remembered[label]; bits !== 0; bits &= bits - 1) {
      const control = neighbourhoods.neighbour[place * mostNeighbours + 31 - Math.clz32(bits & -bits)];
      this.inMind[count++] = control;
      this.markedBy[control] = label;
    }
    return count;
  }

  private endRoute(label: number, leg: number, arrival: number, value: number): void {
    const { opposite, queue } = this.plan;
    if (opposite) {
      if (value < opposite.needed) return;
      this.firstArrivals[leg] = Math.min(this.firstArrivals[leg], arrival);
    }
    const place = queue.place[label];
    if (value <= this.endingValue[place]) return;
    this.endingValue[place] = value;
    this.endingLabel[place] = label;
    this.best = Math.max(this.best, value);
  }
}
