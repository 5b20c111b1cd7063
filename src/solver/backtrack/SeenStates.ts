/** The entries that one hash may use, and those of a new table. Both must be powers of two. */
const bucketSize = 4;
const firstCapacity = 256;

/**
 * States whose search is complete: a place and the controls still reachable, with a time and the points.
 * The points are counted from the target at that moment, so an entry cuts more as the target rises.
 * The table grows up to a ceiling and then forgets, which costs time but never a route. Whole keys are
 * compared, so a hash collision cannot forge a proof.
 */
export class SeenStates {
  private readonly keyWords: number;
  private readonly mostEntries: number;
  private capacity = 0;
  private filled = 0;
  /** For each entry the place plus 1, or 0 while it is empty, then one bit for each control. */
  private keys = new Int32Array(0);
  private times = new Float64Array(0);
  private points = new Float64Array(0);
  /** How many controls were still reachable. Big searches are the last to be forgotten. */
  private weights = new Uint16Array(0);
  private readonly key: Int32Array;

  constructor(controls: number, mostBytes: number) {
    this.keyWords = 1 + Math.ceil(controls / 32);
    this.key = new Int32Array(this.keyWords);
    this.mostEntries = Math.max(bucketSize, 2 ** Math.floor(Math.log2(mostBytes / (4 * this.keyWords + 18))));
    this.resize(Math.min(firstCapacity, this.mostEntries));
  }

  /** Chooses the state that the next calls ask about. */
  lookAt(place: number, reachable: Int16Array, count: number): void {
    const { key } = this;
    for (let word = 1; word < key.length; word++) key[word] = 0;
    key[0] = place + 1;
    for (let index = 0; index < count; index++) key[1 + (reachable[index] >> 5)] |= 1 << reachable[index];
  }

  hasAsGood(time: number, points: number): boolean {
    const first = this.firstEntry();
    for (let entry = first; entry < first + bucketSize; entry++) {
      if (this.holdsKey(entry) && this.times[entry] <= time && this.points[entry] >= points) return true;
    }
    return false;
  }

  add(time: number, points: number, weight: number): void {
    const first = this.firstEntry();
    let chosen = first;
    for (let entry = first; entry < first + bucketSize; entry++) {
      const isEmpty = this.keys[entry * this.keyWords] === 0;
      if (isEmpty) this.filled++;
      if (isEmpty || (this.holdsKey(entry) && this.times[entry] >= time && this.points[entry] <= points)) {
        chosen = entry;
        break;
      }
      if (this.weights[entry] < this.weights[chosen]) chosen = entry;
    }
    for (let word = 0; word < this.keyWords; word++)
      this.keys[chosen * this.keyWords + word] = this.key[word];
    this.times[chosen] = time;
    this.points[chosen] = points;
    this.weights[chosen] = weight;
    if (this.filled * 2 > this.capacity && this.capacity < this.mostEntries) {
      this.resize(Math.min(this.capacity * 4, this.mostEntries));
    }
  }

  private firstEntry(): number {
    let hash = 0;
    for (let word = 0; word < this.keyWords; word++) {
      hash = Math.imul(hash ^ this.key[word], 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash & (this.capacity - bucketSize);
  }

  private holdsKey(entry: number): boolean {
    for (let word = 0; word < this.keyWords; word++) {
      if (this.keys[entry * this.keyWords + word] !== this.key[word]) return false;
    }
    return true;
  }

  private resize(capacity: number): void {
    const { keys, times, points, weights, keyWords } = this;
    this.capacity = capacity;
    this.filled = 0;
    this.keys = new Int32Array(capacity * keyWords);
    this.times = new Float64Array(capacity);
    this.points = new Float64Array(capacity);
    this.weights = new Uint16Array(capacity);
    for (let entry = 0; entry < times.length; entry++) {
      if (keys[entry * keyWords] === 0) continue;
      for (let word = 0; word < keyWords; word++) this.key[word] = keys[entry * keyWords + word];
      this.add(times[entry], points[entry], weights[entry]);
    }
  }
}
