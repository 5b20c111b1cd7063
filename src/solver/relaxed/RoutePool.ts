import type { Order } from "../problem";

/** An order that may repeat controls, and what its finish costs. */
export interface RelaxedRoute {
  readonly order: Order;
  readonly penalty: number;
}

export function valueOf({ order, penalty }: RelaxedRoute, worth: Float64Array): number {
  let value = -penalty;
  for (const control of order) value += worth[control];
  return value;
}

/** The relaxed routes found so far, each with a share in a blend of them. The shares add up to 1. */
export class RoutePool {
  readonly routes: RelaxedRoute[] = [];
  readonly share: Float64Array;
  /** By route: its value at the prices being tried. */
  readonly value: Float64Array;
  /** At `control * capacity + route`: how often the route punches the control. */
  readonly punches: Uint16Array;
  readonly capacity: number;

  constructor(controls: number, capacity: number) {
    this.capacity = capacity;
    this.share = new Float64Array(capacity);
    this.value = new Float64Array(capacity);
    this.punches = new Uint16Array(controls * capacity);
  }

  /** When the pool is full, the route with the least share, and then the least value, makes way. */
  add(route: RelaxedRoute, value: number): void {
    const { routes, share, capacity } = this;
    if (routes.length === capacity) {
      let least = 0;
      for (let other = 1; other < capacity; other++) {
        if ((share[other] - share[least] || this.value[other] - this.value[least]) < 0) least = other;
      }
      this.remove(least);
    }
    share[routes.length] = 0;
    this.value[routes.length] = value;
    for (const control of route.order) this.punches[control * capacity + routes.length]++;
    routes.push(route);
  }

  keep(isKept: (route: RelaxedRoute) => boolean): void {
    for (let index = this.routes.length - 1; index >= 0; index--) {
      if (!isKept(this.routes[index])) this.remove(index);
    }
  }

  /** Makes the shares add up to 1 again, after routes have gone. */
  rescale(): void {
    const shares = this.share.subarray(0, this.routes.length);
    const total = shares.reduce((sum, each) => sum + each, 0);
    if (total > 0) shares.forEach((each, route) => (shares[route] = each / total));
    else shares[0] = 1;
  }

  /** The routes in the blend, greatest share first. */
  blend(): RelaxedRoute[] {
    const { share, routes } = this;
    const used = [...routes.keys()].filter((route) => share[route] > 0);
    return used.sort((a, b) => share[b] - share[a]).map((route) => routes[route]);
  }

  bestValueAt(worth: Float64Array): number {
    return this.routes.reduce((best, route) => Math.max(best, valueOf(route, worth)), -Infinity);
  }

  private remove(index: number): void {
    const { routes, punches, capacity } = this;
    const last = routes.length - 1;
    for (const control of routes[index].order) punches[control * capacity + index] = 0;
    if (index < last) {
      for (const control of routes[last].order) {
        punches[control * capacity + last] = 0;
        punches[control * capacity + index]++;
      }
    }
    routes[index] = routes[last];
    this.share[index] = this.share[last];
    this.value[index] = this.value[last];
    routes.pop();
  }
}
