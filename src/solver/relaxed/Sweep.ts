import { penaltyAt } from "../../rules/penalty";
import { turn, type Work } from "../../work/work";
import type { LegWindows } from "../LegWindows";
import { Frontier } from "./Frontier";
import type { LabelQueue } from "./LabelQueue";
import { mostNeighbours, type Neighbourhoods } from "./Neighbourhoods";
import type { RelaxedRoute } from "./RoutePool";
import type { SweepLegs } from "./SweepLegs";

export interface SweepInput {
  readonly windows: LegWindows;
  readonly legs: SweepLegs;
  readonly neighbourhoods: Neighbourhoods;
  /** By control: its points less its price. */
  readonly worth: Float64Array;
  readonly queue: LabelQueue;
  readonly mostLabels: number;
  /** A sweep the other way at the same prices. A label that it cannot bring up to `needed` is dropped. */
  readonly opposite?: { readonly frontiers: readonly Frontier[]; readonly needed: number };
}

/** The parts into which time is cut for the quick tests of a label. */
const slices = 128;
/** The buckets of the label queue. */
const bucketsPerPlace = 64;

/** Works through time in one direction, and finds the most that a relaxed route is worth at each place and clock. */
export class Sweep {
  readonly frontiers: readonly Frontier[];
  /** By leg of `input.legs`: the first clock at which a label came by it. */
  readonly firstArrivals: Float64Array;
  /** The value of the best whole relaxed route. */
  best = -Infinity;
  labels = 0;
  totalEffort = 0;
  private readonly input: SweepInput;
  /** By place: the best label that ends a route from there, and that route's value. */
  private readonly endingLabel: Int32Array;
  private readonly endingValue: Float64Array;
  /** The controls that the label in hand remembers, itself too. */
  private readonly recalled = new Int16Array(mostNeighbours + 1);
  /** At `place * slices + slice`: the most value that a label that remembers nothing brings before that slice. */
  private readonly assured: Float64Array;
  /** Likewise: the most that the opposite sweep can add from the beginning of that slice. */
  private readonly mostAhead: Float64Array;
  private readonly slicesPerSecond: number;
  private effort = 0;

  constructor(input: SweepInput) {
    const { size } = input.windows.problem;
    this.input = input;
    this.frontiers = Array.from({ length: size }, () => new Frontier());
    this.firstArrivals = new Float64Array(input.opposite ? input.legs.head.length : 0).fill(Infinity);
    this.assured = new Float64Array(size * slices).fill(-Infinity);
    this.slicesPerSecond =
      (slices - 1) / Math.max(1, input.legs.lastClock[input.legs.end] - input.legs.firstClock);
    this.mostAhead = new Float64Array(input.opposite ? size * slices : 0);
    input.opposite?.frontiers.forEach((frontier, place) => {
      for (let slice = 0; slice < slices; slice++) {
        const begins = input.legs.firstClock + Math.floor(slice / this.slicesPerSecond) - 1;
        this.mostAhead[place * slices + slice] = frontier.best(-begins, 0, -Infinity);
      }
    });
    this.endingLabel = new Int32Array(size);
    this.endingValue = new Float64Array(size).fill(-Infinity);
  }

  /** Says whether it got through. One that ran out of room bounds nothing. */
  *run(): Work<boolean> {
    const { queue, legs, windows, mostLabels } = this.input;
    const buckets = bucketsPerPlace * windows.problem.size;
    queue.reset(legs.firstClock, legs.lastClock[legs.end], buckets);
    this.effort = 3000 + 2 * buckets;
    if (legs.direction === "forwards") queue.push(legs.origin, legs.firstClock, 0, 0, -1);
    else
      for (const { by, penalty } of windows.finishSteps())
        queue.push(legs.origin, Math.max(-by, legs.firstClock), -penalty, 0, -1);
    for (let isDone = false; !isDone; this.effort = 0) {
      isDone = this.takeTurn();
      this.totalEffort += this.effort;
      yield this.effort;
      if (this.labels > mostLabels || queue.used > 2 * mostLabels) return false;
    }
    return true;
  }

  /** The best relaxed routes that end from different places, best first. Valid until the queue is used again. */
  bestRoutes(count: number): RelaxedRoute[] {
    const { endingValue, endingLabel, input } = this;
    return [...endingValue.keys()]
      .filter((place) => endingValue[place] > -Infinity)
      .sort((a, b) => endingValue[b] - endingValue[a])
      .slice(0, count)
      .map((place) => {
        const order = input.queue.placesUpTo(endingLabel[place]);
        const penalty = order.reduce((sum, control) => sum + input.worth[control], -endingValue[place]);
        return { order: input.legs.direction === "forwards" ? order : order.reverse(), penalty };
      });
  }

  private takeTurn(): boolean {
    const { queue } = this.input;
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
    const { queue, legs, worth, opposite, neighbourhoods, windows } = this.input;
    const { head, seconds, lastDeparture, firstArrival, lastClock, firstClock, end } = legs;
    const { bitOf, size } = neighbourhoods;
    const { recalled, frontiers, assured, mostAhead, slicesPerSecond } = this;
    const place = queue.place[label];
    const clock = queue.clock[label];
    const value = queue.value[label];
    const inHand = queue.remembered[label];
    const recalledCount = neighbourhoods.recall(place, inHand, recalled);
    const lastLeg = legs.firstLeg[place + 1];
    let effort = 40;
    for (let leg = legs.firstLeg[place]; leg < lastLeg && clock <= lastDeparture[leg]; leg++) {
      const next = head[leg];
      if ((inHand & bitOf[next * size + place]) !== 0) continue;
      const reached = clock + seconds[leg];
      const arrival = reached > firstArrival[leg] ? reached : firstArrival[leg];
      if (arrival > lastClock[next]) continue;
      if (next === end) {
        const penalty = legs.direction === "forwards" ? penaltyAt(windows.problem.rules, arrival) : 0;
        this.endRoute(label, leg, arrival, value - penalty);
        continue;
      }
      const gained = value + worth[next];
      const slice = ((arrival - firstClock) * slicesPerSecond) | 0;
      // A quick form of dominance. It must not hide a leg that is being judged by the labels that run it.
      const isBeaten = gained <= assured[next * slices + slice];
      effort += 5;
      if (isBeaten && (!opposite || this.firstArrivals[leg] <= arrival)) continue;
      if (opposite && value + mostAhead[next * slices + slice] < opposite.needed) continue;
      let remembered = 0;
      for (let index = 0; index < recalledCount; index++) {
        // A control that has closed need not be remembered, and fewer labels differ without it.
        if (arrival < lastClock[recalled[index]]) remembered |= bitOf[recalled[index] * size + next];
      }
      effort += 12 + 2 * recalledCount;
      if (opposite) {
        const rest = opposite.frontiers[next].best(-arrival, remembered, opposite.needed - value);
        effort += 25 + 2 * opposite.frontiers[next].looked;
        if (rest === -Infinity) continue;
        if (arrival < this.firstArrivals[leg]) this.firstArrivals[leg] = arrival;
      }
      if (isBeaten) continue;
      const isDominated = frontiers[next].dominates(arrival, gained, remembered);
      effort += 10 + 2 * frontiers[next].looked;
      if (isDominated) continue;
      queue.push(next, arrival, gained, remembered, label);
      if (remembered !== 0) continue;
      for (let later = slice + 1; later < slices && assured[next * slices + later] < gained; later++) {
        assured[next * slices + later] = gained;
        effort++;
      }
    }
    this.effort += effort;
  }

  private endRoute(label: number, leg: number, arrival: number, value: number): void {
    const { opposite, queue } = this.input;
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
