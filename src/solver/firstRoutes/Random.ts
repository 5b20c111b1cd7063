/** A seeded xorshift generator, so that the same event is always searched in the same way. */
export class Random {
  private state = 0x2f6e2b1;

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
