import { faceValue, type Order } from "../course";
import { K } from "../knobs";
import type { LegWindows } from "../LegWindows";

/** Each control's points split in two: a price, counted once whether it is punched or not, and the rest. */
export interface PriceList {
  readonly price: Float64Array;
  /** What a relaxed route earns each time it punches the control. */
  readonly worth: Float64Array;
  readonly total: number;
}

/**
 * Looks for the prices that give the lowest bound. Any prices from 0 up give a true one. A control that the
 * best relaxed routes repeat gets dearer and one that they leave out gets cheaper: subgradient steps, each
 * along a running average of the directions so far, from the best prices so far (the volume algorithm).
 */
export class Prices {
  /** The worth of each control at the best prices so far, and the bound that they gave. */
  readonly centre: Float64Array;
  bound = Infinity;
  private readonly windows: LegWindows;
  private readonly trial: Float64Array;
  private readonly direction: Float64Array;
  private boldness = K.bold;
  private failures = 0;

  constructor(windows: LegWindows, worth?: Float64Array) {
    const { course } = windows;
    this.windows = windows;
    this.centre = worth ?? course.points.map((_, control) => K.init * faceValue(course, control));
    this.trial = this.centre.slice();
    this.direction = new Float64Array(course.size);
  }

  /** The relaxation has changed, so the best prices so far must be judged again. */
  reopen(): void {
    this.bound = Infinity;
    this.trial.set(this.centre);
    this.boldness = Math.max(this.boldness, K.reopen);
  }

  /**
   * `grain` is a power of two, and every worth is a multiple of it. So all sums are exact, and with a
   * coarse grain few labels differ in value, which makes a sweep quick.
   */
  listOf(which: "best" | "trial", grain: number): PriceList {
    const { points, controls, size } = this.windows.course;
    const wanted = which === "best" ? this.centre : this.trial;
    const [price, worth] = [new Float64Array(size), new Float64Array(size)];
    let total = 0;
    for (let control = 0; control < controls; control++) {
      const rounded = Math.min(points[control], Math.round(wanted[control] / grain) * grain);
      worth[control] = this.windows.isUsable(control) ? rounded : points[control];
      price[control] = points[control] - worth[control];
      total += price[control];
    }
    return { price, worth, total };
  }

  /** Takes what the trial prices gave, and sets the next ones. `goal` is a score that no bound can get under. */
  learn(bound: number, route: Order, goal: number): void {
    const { points, controls } = this.windows.course;
    const { direction, centre, trial } = this;
    const blend = this.bound === Infinity && direction.every((each) => each === 0) ? 1 : K.blend;
    for (let control = 0; control < controls; control++) direction[control] += blend * (1 - direction[control]);
    for (const control of route) direction[control] -= blend;

    if (bound < this.bound) {
      this.bound = bound;
      centre.set(trial);
      this.failures = 0;
      this.boldness = Math.min(2, this.boldness * K.up);
    } else if (++this.failures >= K.patience) {
      this.failures = 0;
      this.boldness *= K.down;
    }

    let length = 1e-9;
    for (let control = 0; control < controls; control++) {
      const isStuck = direction[control] > 0 ? centre[control] >= points[control] : centre[control] <= 0;
      if (!isStuck && this.windows.isUsable(control)) length += direction[control] ** 2;
    }
    const step = (this.boldness * Math.max(0, this.bound - goal)) / length;
    for (let control = 0; control < controls; control++) {
      trial[control] = Math.max(0, Math.min(points[control], centre[control] + step * direction[control]));
    }
  }
}
