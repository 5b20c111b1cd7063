import FlatQueue from "flatqueue";
import { turn, type Work } from "../../work/work";
import { turned, type Step } from "./Steps";
import type { Station } from "./stretches";

/** The steps from a place to a station of the net. */
export interface Ramp {
  readonly station: number;
  readonly steps: readonly Step[];
  readonly weight: number;
}

const unitsPerMetre = 2 ** 30;
const effortPerStation = 150;

/**
 * A whole number, so that sums are exact. Up to a millimetre that depends on `salt` breaks ties,
 * so a leg takes the same way from whichever end it is sought.
 */
export function weightOf(effort: number, salt: number): number {
  let hash = Math.imul(salt ^ (salt >>> 15), 0x2c1b3c6d);
  hash = Math.imul(hash ^ (hash >>> 12), 0x297a2d39);
  return Math.round(effort * unitsPerMetre) + ((hash ^ (hash >>> 15)) >>> 12) + 1;
}

/** Stations and the steps between them, which can be run both ways. */
export class StreetNet {
  private readonly numbers: ReadonlyMap<Station, number>;
  private readonly steps: readonly Step[];
  /** Step `n` is link `2n` as it is, and link `2n + 1` turned. These list the links that leave each station. */
  private readonly firstLink: Int32Array;
  private readonly nextLink: Int32Array;
  private readonly leadsTo: Int32Array;
  private readonly weights: Float64Array;
  /** Of the last search: each station's least weight, and the link by which it is reached, or -1. */
  private readonly reached: Float64Array;
  private readonly cameBy: Int32Array;

  constructor(
    numbers: ReadonlyMap<Station, number>,
    steps: readonly Step[],
    effortOf: (step: Step) => number,
  ) {
    this.numbers = numbers;
    this.steps = steps;
    this.firstLink = new Int32Array(numbers.size).fill(-1);
    this.nextLink = new Int32Array(2 * steps.length);
    this.leadsTo = new Int32Array(2 * steps.length);
    this.weights = Float64Array.from(steps, (step, index) => weightOf(effortOf(step), index));
    this.reached = new Float64Array(numbers.size);
    this.cameBy = new Int32Array(numbers.size);
    steps.forEach(({ from, to }, index) => {
      this.leadsTo[2 * index] = this.numberOf(to);
      this.leadsTo[2 * index + 1] = this.numberOf(from);
    });
    for (let link = 0; link < this.leadsTo.length; link++) {
      const from = this.leadsTo[link ^ 1];
      this.nextLink[link] = this.firstLink[from];
      this.firstLink[from] = link;
    }
  }

  numberOf(station: Station): number {
    return this.numbers.get(station) ?? -1;
  }

  /** By station: the lowest number among those that it is joined to, even by steps that are barred. */
  pieces(): Int32Array {
    const { firstLink, nextLink, leadsTo } = this;
    const pieces = new Int32Array(firstLink.length).fill(-1);
    for (let first = 0; first < pieces.length; first++) {
      const waiting = [first];
      for (let at = waiting.pop(); at !== undefined; at = waiting.pop()) {
        if (pieces[at] >= 0) continue;
        pieces[at] = first;
        for (let link = firstLink[at]; link >= 0; link = nextLink[link])
          if (pieces[leadsTo[link]] < 0) waiting.push(leadsTo[link]);
      }
    }
    return pieces;
  }

  /** The fastest steps from a place to each of some others, or undefined where there are none. */
  *search(
    origin: readonly Ramp[],
    goals: readonly (readonly Ramp[])[],
  ): Work<(goal: number) => Step[] | undefined> {
    const { firstLink, nextLink, leadsTo, weights, reached, cameBy } = this;
    const wanted = new Uint8Array(reached.length);
    let left = 0;
    for (const { station } of goals.flat()) if (!wanted[station]) left += wanted[station] = 1;
    reached.fill(Infinity);
    cameBy.fill(-1);
    const queue = new FlatQueue<number>();
    for (const { station, weight } of origin) queue.push(station, (reached[station] = weight));
    for (let effort = 0; left > 0 && queue.length > 0;) {
      const weight = queue.peekValue() ?? 0;
      const at = queue.pop() ?? 0;
      if (weight > reached[at]) continue;
      left -= wanted[at];
      for (let link = firstLink[at]; link >= 0; link = nextLink[link]) {
        const next = leadsTo[link];
        const further = weight + weights[link >> 1];
        if (further >= reached[next]) continue;
        cameBy[next] = link;
        queue.push(next, (reached[next] = further));
      }
      if ((effort += effortPerStation) < turn) continue;
      yield effort;
      effort = 0;
    }
    return (goal) => this.stepsBack(goals[goal], origin);
  }

  /** From the goal to the origin of the last search. */
  private stepsBack(goal: readonly Ramp[], origin: readonly Ramp[]): Step[] | undefined {
    const { reached, cameBy, leadsTo } = this;
    let [best, least]: [Ramp | undefined, number] = [undefined, Infinity];
    for (const ramp of goal) {
      if (reached[ramp.station] + ramp.weight < least)
        [best, least] = [ramp, reached[ramp.station] + ramp.weight];
    }
    if (!best) return undefined;
    const steps = [...best.steps];
    let at = best.station;
    for (let link = cameBy[at]; link >= 0; link = cameBy[at]) {
      steps.push(link & 1 ? this.steps[link >> 1] : turned(this.steps[link >> 1]));
      at = leadsTo[link ^ 1];
    }
    const last = origin.find(({ station }) => station === at)?.steps ?? [];
    return steps.concat(last.map(turned).reverse());
  }
}
