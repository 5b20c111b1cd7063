/** Any state but 0 would do: xorshift never leaves 0. */
const firstState = 0x2f6e2b1;

/** A xorshift generator. The same seed gives the same numbers on every machine. */
export class Random {
  private state: number;

  constructor(seed = 0) {
    this.state = firstState ^ Math.imul(seed, 0x9e3779b1) || firstState;
  }

  /** From 0 up to 1. */
  fraction(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to `count`. */
  below(count: number): number {
    return Math.floor(this.fraction() * count);
  }
}
