/**
 * The labels that a sweep keeps at one place, in rising order of value. A label stands for a part of a
 * relaxed route: its clock, its value, and the neighbours that it remembers.
 */
export class Frontier {
  count = 0;
  private clock = new Float64Array(16);
  private value = new Float64Array(16);
  private remembered = new Int32Array(16);
  /** Set by `seal`: the least clock from each label up. */
  private soonest = new Float64Array(0);
  /** How many labels the last look-up went through. */
  looked = 0;

  /** A label that is no later, no poorer and remembers no more can go on in every way that this one can. */
  dominates(clock: number, value: number, remembered: number): boolean {
    const last = this.count - 1;
    let label = last;
    for (; label >= 0 && this.value[label] >= value; label--) {
      if ((this.remembered[label] & ~remembered) === 0 && this.clock[label] <= clock) {
        this.looked = last - label;
        return true;
      }
    }
    this.looked = last - label;
    return false;
  }

  add(clock: number, value: number, remembered: number): void {
    if (this.count === this.clock.length) this.grow();
    let label = this.count++;
    for (; label > 0 && this.value[label - 1] > value; label--) {
      this.clock[label] = this.clock[label - 1];
      this.value[label] = this.value[label - 1];
      this.remembered[label] = this.remembered[label - 1];
    }
    this.clock[label] = clock;
    this.value[label] = value;
    this.remembered[label] = remembered;
  }

  /** Makes a complete frontier ready for `best` and `reaches`. */
  seal(): void {
    if (this.soonest.length < this.count) this.soonest = new Float64Array(this.clock.length);
    for (let label = this.count - 1, soonest = Infinity; label >= 0; label--) {
      soonest = Math.min(soonest, this.clock[label]);
      this.soonest[label] = soonest;
    }
  }

  /** The highest value by `clock` that remembers nothing `forbidden`. -Infinity if it is below `needed`. */
  best(clock: number, forbidden: number, needed: number): number {
    let low = 0;
    for (let high = this.count; low < high;) {
      const middle = (low + high) >> 1;
      if (this.soonest[middle] <= clock) low = middle + 1;
      else high = middle;
    }
    let label = low - 1;
    for (; label >= 0 && this.value[label] >= needed; label--) {
      if ((this.remembered[label] & forbidden) === 0 && this.clock[label] <= clock) break;
    }
    this.looked = low - label;
    return label >= 0 && this.value[label] >= needed ? this.value[label] : -Infinity;
  }

  private grow(): void {
    const { clock, value, remembered } = this;
    const capacity = Math.ceil(1.5 * clock.length);
    (this.clock = new Float64Array(capacity)).set(clock);
    (this.value = new Float64Array(capacity)).set(value);
    (this.remembered = new Int32Array(capacity)).set(remembered);
  }
}
