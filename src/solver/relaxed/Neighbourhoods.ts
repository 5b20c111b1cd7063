import type { Order } from "../course";

/** A remembered set is one 32-bit word, with a bit for each neighbour. */
export const mostNeighbours = 24;

/**
 * A relaxed route may punch a control again, but not while it remembers it. At each control it keeps in
 * mind only that control's neighbours, and forgets the rest. Neighbours are only ever added, so sets that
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
    return Array.from(this.neighbour.subarray(place * mostNeighbours, place * mostNeighbours + this.count[place]));
  }

  /** Rules out the loops of a relaxed route, up to a length, by remembering the control all the way round. */
  forbidLoops(order: Order, longest: number): boolean {
    let grew = false;
    order.forEach((control, first) => {
      const again = order.indexOf(control, first + 1);
      if (again < 0 || again - first > longest) return;
      for (let between = first + 1; between < again; between++) grew = this.add(order[between], control) || grew;
    });
    return grew;
  }
}
