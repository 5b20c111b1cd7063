const none = -1;

/** Labels that wait their turn, sorted into buckets by clock. The fields of a label stay while it is kept. */
export class LabelQueue {
  place = new Int16Array(0);
  clock = new Float64Array(0);
  value = new Float64Array(0);
  remembered = new Int32Array(0);
  /** The label that this one extends, or -1. */
  parent = new Int32Array(0);
  /** How many labels are waiting or kept, at the most so far. */
  used = 0;
  private next = new Int32Array(0);
  private firstFree = none;
  private buckets = new Int32Array(0);
  /** By a hash of place, memory and rough clock: the last label pushed. It may dominate the next. */
  private twins = new Int32Array(0);
  private keyShift = 0;
  private bucket = 0;
  private firstClock = 0;
  private bucketsPerSecond = 1;

  reset(firstClock: number, lastClock: number, buckets: number): void {
    if (this.buckets.length !== buckets) this.buckets = new Int32Array(buckets);
    this.buckets.fill(none);
    this.keyShift = Math.clz32(buckets) - (buckets > 10_000 ? 4 : 2);
    if (this.twins.length !== 2 ** (32 - this.keyShift))
      this.twins = new Int32Array(2 ** (32 - this.keyShift));
    this.twins.fill(none);
    this.firstClock = firstClock;
    this.bucketsPerSecond = (buckets - 1) / Math.max(1, lastClock - firstClock);
    this.bucket = 0;
    this.used = 0;
    this.firstFree = none;
  }

  push(place: number, clock: number, value: number, remembered: number, parent: number): void {
    const bucket = ((clock - this.firstClock) * this.bucketsPerSecond) | 0;
    const key =
      Math.imul(Math.imul(remembered, 0x9e3779b1) ^ (place << 16) ^ (bucket >> 5), 0x85ebca6b) >>>
      this.keyShift;
    const twin = this.twins[key];
    if (twin !== none && this.place[twin] === place && this.remembered[twin] === remembered) {
      if (this.clock[twin] <= clock && this.value[twin] >= value) return;
      // Labels that wait for one window all arrive together, and the richest serves for them all.
      if (this.clock[twin] === clock && bucket > this.bucket) {
        this.value[twin] = value;
        this.parent[twin] = parent;
        return;
      }
    }
    let label = this.firstFree;
    if (label !== none) this.firstFree = this.next[label];
    else label = this.used++;
    if (label === this.next.length) this.grow();
    this.place[label] = place;
    this.clock[label] = clock;
    this.value[label] = value;
    this.remembered[label] = remembered;
    this.parent[label] = parent;
    this.twins[key] = label;
    this.next[label] = this.buckets[bucket];
    this.buckets[bucket] = label;
  }

  /** A label from the earliest bucket, or -1 when none is left. */
  pop(): number {
    const { buckets } = this;
    while (this.bucket < buckets.length && buckets[this.bucket] === none) this.bucket++;
    if (this.bucket === buckets.length) return none;
    const label = buckets[this.bucket];
    buckets[this.bucket] = this.next[label];
    return label;
  }

  /** Gives back the room of a popped label that is not kept. */
  discard(label: number): void {
    this.next[label] = this.firstFree;
    this.firstFree = label;
  }

  /** The places on the way to a label, without the first. */
  placesUpTo(label: number): number[] {
    const places: number[] = [];
    for (let at = label; this.parent[at] !== none; at = this.parent[at]) places.push(this.place[at]);
    return places.reverse();
  }

  private grow(): void {
    const { place, clock, value, remembered, parent, next } = this;
    const capacity = Math.max(1024, next.length + Math.min(next.length, 2 ** 19 + 2 ** 14));
    (this.place = new Int16Array(capacity)).set(place);
    (this.clock = new Float64Array(capacity)).set(clock);
    (this.value = new Float64Array(capacity)).set(value);
    (this.remembered = new Int32Array(capacity)).set(remembered);
    (this.parent = new Int32Array(capacity)).set(parent);
    (this.next = new Int32Array(capacity)).set(next);
  }
}
