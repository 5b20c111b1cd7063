import type { Order } from "../problem";

/** A remembered set is one 32-bit word, with a bit for each neighbour. */
export const mostNeighbours = 24;

/**
 * A relaxed route may punch a control again, but not while it remembers it. At each control it
 * remembers only that control's neighbours, and forgets the rest. Neighbours are only ever added, so sets that
 * were worked out earlier keep their meaning.
 */
export class Neighbourhoods {
  readonly size: number;
  readonly count: Uint8Array;
  /** At `place * mostNeighbours + bit`. */
  readonly neighbour: Int16Array;
  /** At `control * size + place`: the bit that stands for the control at that place, or 0. */
  readonly bitOf: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.count = new Uint8Array(size);
    this.neighbour = new Int16Array(size * mostNeighbours);
    this.bitOf = new Int32Array(size * size);
  }

  /** Says whether that was new, and there was room. */
  add(place: number, control: number): boolean {
    const bit = this.count[place];
    if (this.bitOf[control * this.size + place] !== 0 || bit === mostNeighbours) return false;
    this.neighbour[place * mostNeighbours + bit] = control;
    this.bitOf[control * this.size + place] = 1 << bit;
    this.count[place]++;
    return true;
  }

  neighboursOf(place: number): number[] {
    return Array.from(
      this.neighbour.subarray(place * mostNeighbours, place * mostNeighbours + this.count[place]),
    );
  }

  /** Lists a place and the controls that are remembered there, and says how many that makes. */
  recall(place: number, remembered: number, recalled: Int16Array): number {
    let count = 0;
    recalled[count++] = place;
    for (let bits = remembered; bits !== 0; bits &= bits - 1) {
      recalled[count++] = this.neighbour[place * mostNeighbours + 31 - Math.clz32(bits & -bits)];
    }
    return count;
  }

  /** Whether every control that an order repeats is forgotten in between. */
  allows(order: Order): boolean {
    return loopsOf(order).every(({ control, between }) =>
      between.some((place) => this.bitOf[control * this.size + place] === 0),
    );
  }

  /** Rules out an order's loops by remembering the control all the way round, where each place has room. */
  forbidLoops(order: Order, room: number, longest: number): boolean {
    let grew = false;
    for (const { control, between } of loopsOf(order)) {
      const forgetful = between.filter((place) => this.bitOf[control * this.size + place] === 0);
      if (between.length > longest || forgetful.some((place) => this.count[place] >= room)) continue;
      for (const place of forgetful) grew = this.add(place, control) || grew;
    }
    return grew;
  }
}

function loopsOf(order: Order): { control: number; between: Order }[] {
  const loops = [];
  for (let first = 0; first < order.length; first++) {
    const again = order.indexOf(order[first], first + 1);
    if (again >= 0) loops.push({ control: order[first], between: order.slice(first + 1, again) });
  }
  return loops;
}
