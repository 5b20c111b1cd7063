import type { SearchState } from "../backtrack/SearchState";
import type { Frontier } from "./Frontier";
import { mostNeighbours, type Neighbourhoods } from "./Neighbourhoods";
import type { PriceList } from "./Prices";

/**
 * The bound for events with windows, from a sweep backwards. The rest of a real route is also a relaxed
 * route, and it pays each price at most once. So it scores no more than the best relaxed route at the
 * reduced points, plus the prices of all the controls that are still reachable.
 */
export class RelaxedBound {
  private readonly frontiers: readonly Frontier[];
  private readonly prices: Float64Array;
  private readonly worth: Float64Array;
  private readonly neighbourhoods: Neighbourhoods;

  constructor(frontiers: readonly Frontier[], prices: PriceList, neighbourhoods: Neighbourhoods) {
    this.frontiers = frontiers;
    this.prices = prices.price;
    this.worth = prices.worth;
    this.neighbourhoods = neighbourhoods;
  }

  pricesAhead({ reachable, count }: SearchState): number {
    let sum = 0;
    for (let index = 0; index < count; index++) sum += this.prices[reachable[index]];
    return sum;
  }

  /** The most that a route can score with `control` next, or -Infinity if that is below `target`. */
  through(state: SearchState, control: number, pricesAhead: number, target: number): number {
    const certain = state.points + pricesAhead;
    return (
      certain +
      this.frontiers[control].best(-state.punch[control], this.gone(state, control), target - certain)
    );
  }

  /** The same for the control just punched. It is sharper, as more is known to be out of reach. */
  at(state: SearchState, target: number): number {
    const { place } = state;
    const certain = state.points + this.pricesAhead(state) - this.worth[place];
    return certain + this.frontiers[place].best(-state.time, this.gone(state, place), target - certain);
  }

  /** The neighbours of a control that are out of reach. A label that remembers one does not count. */
  private gone({ punch }: SearchState, control: number): number {
    const { neighbour, count } = this.neighbourhoods;
    let bits = 0;
    for (let bit = 0; bit < count[control]; bit++) {
      if (punch[neighbour[control * mostNeighbours + bit]] === Infinity) bits |= 1 << bit;
    }
    return bits;
  }
}
