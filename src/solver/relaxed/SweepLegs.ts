import type { LegWindows } from "../LegWindows";

export type Direction = "forwards" | "backwards";

/**
 * The open legs as one sweep meets them. Its clock always rises: forwards it is the punch time, and
 * backwards it is the latest punch time with its sign turned. So one sweep serves both directions.
 */
export class SweepLegs {
  readonly direction: Direction;
  readonly origin: number;
  readonly end: number;
  /** The legs out of a place are those from `firstLeg[place]` up to `firstLeg[place + 1]`. */
  readonly firstLeg: Int32Array;
  readonly head: Int16Array;
  readonly seconds: Float64Array;
  /** The last clock at which to set out on the leg. A place's legs are sorted by it, latest first. */
  readonly lastDeparture: Float64Array;
  readonly firstArrival: Float64Array;
  /** By place: the clock after which no route that reaches the target is there. */
  readonly lastClock: Float64Array;
  readonly firstClock: number;
  /** The leg's number in the problem. */
  readonly problemLeg: Int32Array;

  /** `only` narrows the legs to a likely few. A sweep over those is a guide and no bound. */
  constructor(windows: LegWindows, direction: Direction, only?: Uint8Array) {
    const { size, start, finish, travel } = windows.problem;
    const isForwards = direction === "forwards";
    const departure = (leg: number): number =>
      isForwards ? windows.latestDeparture[leg] : -windows.earliestPunch[leg];
    const legs: number[] = [];
    this.firstLeg = new Int32Array(size + 1);
    for (let place = 0; place < size; place++) {
      const out: number[] = [];
      for (let head = 0; head < size; head++) {
        const leg = isForwards ? place * size + head : head * size + place;
        if (windows.isOpen(leg) && (!only || only[leg])) out.push(leg);
      }
      legs.push(...out.sort((a, b) => departure(b) - departure(a)));
      this.firstLeg[place + 1] = legs.length;
    }
    this.direction = direction;
    [this.origin, this.end] = isForwards ? [start, finish] : [finish, start];
    this.problemLeg = new Int32Array(legs);
    this.head = new Int16Array(legs.length);
    this.seconds = new Float64Array(legs.length);
    this.lastDeparture = new Float64Array(legs.length);
    this.firstArrival = new Float64Array(legs.length);
    legs.forEach((leg, index) => {
      this.head[index] = isForwards ? leg % size : Math.floor(leg / size);
      this.seconds[index] = travel[leg];
      this.lastDeparture[index] = departure(leg);
      this.firstArrival[index] = isForwards ? windows.earliestPunch[leg] : -windows.latestDeparture[leg];
    });
    this.lastClock = isForwards ? windows.latest.slice() : windows.earliest.map((time) => -time);
    this.firstClock = isForwards ? windows.earliest[start] : -windows.latest[finish];
  }

  /** Takes for each leg the first clock at which a sweep arrived by it, or Infinity where it never did. */
  narrow(windows: LegWindows, firstArrivals: Float64Array): void {
    const { earliestPunch, latestDeparture } = windows;
    this.problemLeg.forEach((leg, index) => {
      const clock = firstArrivals[index];
      if (clock === Infinity) windows.close(leg);
      else if (this.direction === "forwards") earliestPunch[leg] = Math.max(earliestPunch[leg], clock);
      else latestDeparture[leg] = Math.min(latestDeparture[leg], -clock);
    });
    windows.propagate();
  }
}
