import type { LegWindows } from "../LegWindows";
import { typicalPoints } from "../problem";
import { RoutePool, valueOf, type RelaxedRoute } from "./RoutePool";

/** The stride at first, on reopening at least, and at most, in typical points; and its factors of change. */
const strides = { first: 0.2, reopened: 0.02, most: 1.2, grow: 1.3, shrink: 0.85 };
/** Shares of the predicted fall: the fall that moves the centre, and the fall or rise that alters the stride. */
const fallShare = { move: 0.1, changeStride: 0.5 };
/** Blending ends after so many shifts, or when its routes differ by this share of the predicted fall. */
const blending = { mostShifts: 100, spread: 0.3 };
/** The routes in the pool. */
const poolSize = (controls: number): number => Math.min(200, 20 + 2 * controls);

/** Each control's points split in two: a price, counted once whether it is punched or not, and the rest. */
export interface PriceList {
  readonly price: Float64Array;
  /** What a relaxed route earns each time it punches the control. */
  readonly worth: Float64Array;
  readonly total: number;
}

/**
 * Looks for the prices that give the lowest bound. Any prices from 0 up give a true one, so nothing here can
 * make a proof wrong. It blends the relaxed routes found so far: a control that the blend punches more than
 * once gets dearer, and one that it neglects gets cheaper (a proximal bundle method).
 */
export class Prices {
  /** By control: its worth at the best prices so far, and at the prices to try next. */
  readonly centre: Float64Array;
  readonly trial: Float64Array;
  readonly pool: RoutePool;
  /** The bound that the routes found so far suggest at the centre, and how much lower at the trial. */
  estimate = Infinity;
  private predictedFall = Infinity;
  /** How far worth moves for each punch that the blend lacks. */
  private stride: number;
  private readonly typicalPoints: number;
  private readonly windows: LegWindows;
  /** The trial before it is held between 0 and the points. */
  private readonly wanted: Float64Array;

  constructor(windows: LegWindows) {
    const { controls, size } = windows.problem;
    this.windows = windows;
    this.centre = new Float64Array(size);
    this.trial = new Float64Array(size);
    this.wanted = new Float64Array(size);
    this.typicalPoints = typicalPoints(windows.problem);
    this.stride = strides.first * this.typicalPoints;
    this.pool = new RoutePool(controls, poolSize(controls));
  }

  /** The best prices, with every worth a multiple of `grain`, a power of two. So all sums are exact. */
  list(grain: number): PriceList {
    const { points, controls, size } = this.windows.problem;
    const [price, worth] = [new Float64Array(size), new Float64Array(size)];
    let total = 0;
    for (let control = 0; control < controls; control++) {
      const rounded = Math.min(
        points[control],
        Math.max(0, Math.round(this.centre[control] / grain) * grain),
      );
      worth[control] = this.windows.isUsable(control) ? rounded : points[control];
      price[control] = points[control] - worth[control];
      total += price[control];
    }
    return { price, worth, total };
  }

  /** Takes the best routes at the trial prices, and moves there if the bound fell. */
  learn(routes: readonly RelaxedRoute[]): void {
    const { pool, centre, trial } = this;
    for (const route of routes) pool.add(route, valueOf(route, trial));
    this.estimate = this.estimateAt(centre);
    const fall = this.estimate - this.estimateAt(trial);
    if (this.predictedFall === Infinity) return;
    if (fall > fallShare.move * this.predictedFall) {
      centre.set(trial);
      this.estimate -= fall;
    }
    if (fall > fallShare.changeStride * this.predictedFall)
      this.stride = Math.min(this.stride * strides.grow, strides.most * this.typicalPoints);
    else if (fall < -fallShare.changeStride * this.predictedFall) this.stride *= strides.shrink;
  }

  /** The relaxation has changed, so the best prices so far must be judged again. */
  reopen(): void {
    this.trial.set(this.centre);
    this.estimate = this.predictedFall = Infinity;
    this.stride = Math.max(this.stride, strides.reopened * this.typicalPoints);
  }

  /** Sets the next trial prices. Returns the effort spent. */
  propose(): number {
    const { pool, trial, wanted, centre, stride } = this;
    const { points, controls } = this.windows.problem;
    const { routes, share, value } = pool;
    pool.rescale();
    for (let control = 0; control < controls; control++) wanted[control] = centre[control] + stride;
    routes.forEach(({ order }, route) => {
      if (share[route] > 0) for (const control of order) wanted[control] -= stride * share[route];
    });
    for (let control = 0; control < controls; control++) {
      trial[control] = Math.max(0, Math.min(points[control], wanted[control]));
    }
    routes.forEach((route, index) => (value[index] = valueOf(route, trial)));
    let effort = 10 * routes.length * routes[0].order.length;
    for (let shifts = 0; shifts < blending.mostShifts; shifts++) {
      let [best, worst] = [0, -1];
      for (let route = 0; route < routes.length; route++) {
        if (value[route] > value[best]) best = route;
        if (share[route] > 0 && (worst < 0 || value[route] < value[worst])) worst = route;
      }
      this.predictedFall = this.estimate - this.totalPriceAt(trial) - value[best];
      if (value[best] - value[worst] <= Math.max(1e-9, blending.spread * this.predictedFall)) break;
      effort += 4 * routes.length + 10 * controls + this.shiftShare(worst, best);
    }
    this.predictedFall = Math.max(0, this.predictedFall);
    return effort;
  }

  /** Gives a better route some of a worse one's share, until the prices that follow make them equal. */
  private shiftShare(from: number, to: number): number {
    const { trial, wanted, stride } = this;
    const { points, controls } = this.windows.problem;
    const { share, value, punches, capacity, routes } = this.pool;
    let length = 0;
    for (let control = 0, row = 0; control < controls; control++, row += capacity) {
      const more = punches[row + to] - punches[row + from];
      length += more * more;
    }
    const shifted = Math.min(share[from], (value[to] - value[from]) / (stride * length));
    share[from] -= shifted;
    share[to] += shifted;
    const count = routes.length;
    let effort = 0;
    for (let control = 0, row = 0; control < controls; control++, row += capacity) {
      wanted[control] -= stride * shifted * (punches[row + to] - punches[row + from]);
      const held =
        wanted[control] < 0 ? 0 : wanted[control] > points[control] ? points[control] : wanted[control];
      const change = held - trial[control];
      if (change === 0) continue;
      trial[control] = held;
      for (let route = 0; route < count; route++) value[route] += change * punches[row + route];
      effort += count;
    }
    return effort;
  }

  private totalPriceAt(worth: Float64Array): number {
    const { points, controls } = this.windows.problem;
    let total = 0;
    for (let control = 0; control < controls; control++) {
      if (this.windows.isUsable(control)) total += points[control] - worth[control];
    }
    return total;
  }

  private estimateAt(worth: Float64Array): number {
    return this.totalPriceAt(worth) + this.pool.bestValueAt(worth);
  }
}
