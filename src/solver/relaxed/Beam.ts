import { penaltyAt } from "../../rules/penalty";
import { turn, type Work } from "../../work/work";
import type { LegWindows } from "../LegWindows";
import { mostNeighbours, type Neighbourhoods } from "./Neighbourhoods";
import type { RelaxedRoute } from "./RoutePool";
import type { SweepLegs } from "./SweepLegs";

export interface BeamInput {
  readonly windows: LegWindows;
  /** Forwards. */
  readonly legs: SweepLegs;
  readonly neighbourhoods: Neighbourhoods;
  /** Time is cut into this many slices, and each place keeps `width` labels in each. */
  readonly slices: number;
  readonly width: number;
}

const none = -1;
/** A leg always leads to a later slice, so a route of short legs needs this many times the slices. */
const spareSlices = 1.25;

/**
 * A rough sweep that finds good relaxed routes many times faster than an exact one. It may miss the best,
 * so it serves to set the prices and is never a bound.
 */
export class Beam {
  private readonly input: BeamInput;
  private readonly slicesPerSecond: number;
  /** By cell, which is a place in a slice: how many labels it holds, and the merit that a new one must beat. */
  private readonly count: Uint8Array;
  private readonly floor: Float64Array;
  /** By label. Merit is value less the cost of time, so that labels of one cell can be compared. */
  private readonly merit: Float64Array;
  private readonly clock: Float64Array;
  private readonly value: Float64Array;
  private readonly remembered: Int32Array;
  private readonly parent: Int32Array;
  /** By place: the richest label so far, and the label that ends the best route from there. */
  private readonly richest: Int32Array;
  private readonly endingLabel: Int32Array;
  private readonly endingValue: Float64Array;
  private readonly endingPenalty: Float64Array;
  private readonly recalled = new Int16Array(mostNeighbours + 1);
  private effort = 0;

  constructor(input: BeamInput) {
    const { legs, slices, width, windows } = input;
    const { size } = windows.problem;
    const cells = size * Math.ceil(spareSlices * slices + 2);
    this.input = input;
    this.slicesPerSecond = slices / Math.max(1, legs.lastClock[legs.end] - legs.firstClock);
    this.count = new Uint8Array(cells);
    this.floor = new Float64Array(cells);
    this.merit = new Float64Array(cells * width);
    this.clock = new Float64Array(cells * width);
    this.value = new Float64Array(cells * width);
    this.remembered = new Int32Array(cells * width);
    this.parent = new Int32Array(cells * width);
    this.richest = new Int32Array(size);
    this.endingLabel = new Int32Array(size);
    this.endingValue = new Float64Array(size);
    this.endingPenalty = new Float64Array(size);
  }

  /** The best routes that end from different places, best first. */
  *run(worth: Float64Array, worthPerSecond: number, most: number): Work<RelaxedRoute[]> {
    const { legs, width } = this.input;
    const { endingValue } = this;
    this.count.fill(0);
    this.floor.fill(-Infinity);
    this.richest.fill(none);
    endingValue.fill(-Infinity);
    this.count[legs.origin] = 1;
    this.clock[legs.origin * width] = legs.firstClock;
    this.parent[legs.origin * width] = none;
    for (let cell = 0; cell < this.count.length; this.effort = 0) {
      cell = this.takeTurn(cell, worth, worthPerSecond);
      yield this.effort;
    }
    const places: number[] = [];
    for (let place = 0; place < endingValue.length; place++) {
      if (endingValue[place] > -Infinity) places.push(place);
    }
    return places
      .sort((a, b) => endingValue[b] - endingValue[a])
      .slice(0, most)
      .map((place) => ({
        order: this.orderUpTo(this.endingLabel[place]),
        penalty: this.endingPenalty[place],
      }));
  }

  private takeTurn(firstCell: number, worth: Float64Array, worthPerSecond: number): number {
    const { count, richest, value, remembered } = this;
    const { width } = this.input;
    let cell = firstCell;
    for (; cell < count.length && this.effort < turn; cell++) {
      const place = cell % richest.length;
      for (let label = cell * width, end = label + count[cell]; label < end; label++) {
        const rival = richest[place];
        if (rival === none || value[label] > value[rival]) richest[place] = label;
        else if ((remembered[rival] & ~remembered[label]) === 0 && this.clock[rival] <= this.clock[label])
          continue;
        this.extend(label, cell, worth, worthPerSecond);
      }
    }
    this.effort += 5 * (cell - firstCell);
    return cell;
  }

  private extend(label: number, cell: number, worth: Float64Array, worthPerSecond: number): void {
    const { legs, neighbourhoods } = this.input;
    const { head, seconds, lastDeparture, firstArrival, lastClock, firstClock, end } = legs;
    const { bitOf, size } = neighbourhoods;
    const { floor, recalled, slicesPerSecond } = this;
    const place = cell % size;
    const nextSlice = ((cell / size) | 0) + 1;
    const clock = this.clock[label];
    const value = this.value[label];
    const remembered = this.remembered[label];
    const recalledCount = neighbourhoods.recall(place, remembered, recalled);
    const lastLeg = legs.firstLeg[place + 1];
    let leg = legs.firstLeg[place];
    for (; leg < lastLeg && clock <= lastDeparture[leg]; leg++) {
      const next = head[leg];
      const reached = clock + seconds[leg];
      const arrival = reached > firstArrival[leg] ? reached : firstArrival[leg];
      if (next === end) {
        this.endRoute(label, place, arrival);
        continue;
      }
      const slice = ((arrival - firstClock) * slicesPerSecond) | 0;
      const nextCell = (slice > nextSlice ? slice : nextSlice) * size + next;
      const merit = value + worth[next] - worthPerSecond * arrival;
      if (nextCell >= floor.length || merit <= floor[nextCell]) continue;
      if ((remembered & bitOf[next * size + place]) !== 0) continue;
      let kept = 0;
      for (let index = 0; index < recalledCount; index++) {
        if (arrival < lastClock[recalled[index]]) kept |= bitOf[recalled[index] * size + next];
      }
      this.effort += 25;
      const slot = this.makeRoom(nextCell, merit, kept);
      if (slot === none) continue;
      this.clock[slot] = arrival;
      this.value[slot] = value + worth[next];
      this.parent[slot] = label;
    }
    this.effort += 30 + 6 * (leg - legs.firstLeg[place]);
  }

  /** A new label takes the slot of one that it beats outright, else a free one, else that of the poorest. */
  private makeRoom(cell: number, merit: number, remembered: number): number {
    const { width } = this.input;
    const first = cell * width;
    const end = first + this.count[cell];
    let [beaten, poorest] = [none, first];
    for (let label = first; label < end; label++) {
      if (this.merit[label] >= merit) {
        if ((this.remembered[label] & ~remembered) === 0) return none;
      } else if ((remembered & ~this.remembered[label]) === 0) beaten = label;
      if (this.merit[label] < this.merit[poorest]) poorest = label;
    }
    const slot = beaten !== none ? beaten : end < first + width ? first + this.count[cell]++ : poorest;
    this.merit[slot] = merit;
    this.remembered[slot] = remembered;
    if (this.count[cell] === width) {
      let floor = merit;
      for (let label = first; label < first + width; label++)
        if (this.merit[label] < floor) floor = this.merit[label];
      this.floor[cell] = floor;
    }
    return slot;
  }

  private endRoute(label: number, place: number, arrival: number): void {
    if (this.value[label] <= this.endingValue[place]) return;
    const penalty = penaltyAt(this.input.windows.problem.rules, arrival);
    if (this.value[label] - penalty <= this.endingValue[place]) return;
    this.endingValue[place] = this.value[label] - penalty;
    this.endingPenalty[place] = penalty;
    this.endingLabel[place] = label;
  }

  private orderUpTo(label: number): number[] {
    const order: number[] = [];
    for (let at = label; this.parent[at] !== none; at = this.parent[at]) {
      order.push(Math.floor(at / this.input.width) % this.richest.length);
    }
    return order.reverse();
  }
}
