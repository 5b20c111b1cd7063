import type { Order, Problem } from "../problem";
import { subtourCut, type Cut } from "./cuts";

/** Less flow than this counts as none. */
const tolerance = 1e-6;
/** How much of a leg must be run, and of a control punched, for it to be in the likeliest order. */
const likely = { leg: 0.01, control: 0.3 };

/** A fractional route: how much of each control is punched, and how much of each leg is run. */
export class Flow {
  private readonly problem: Problem;
  private readonly punched: Float64Array;
  /** Legs in pairs: an even link runs along a leg, and the odd one after it runs back against it. */
  private readonly head: number[] = [];
  private readonly room: number[] = [];
  private readonly links: number[][];
  /** By control: itself if it is punched, else the nearest place that is. */
  private nearestPunched: number[] | undefined;
  effort = 0;

  constructor(problem: Problem, punched: Float64Array) {
    this.problem = problem;
    this.punched = punched;
    this.links = Array.from({ length: problem.size }, () => []);
  }

  addLeg(leg: number, amount: number): void {
    const [from, to] = [Math.floor(leg / this.problem.size), leg % this.problem.size];
    this.links[from].push(this.head.length);
    this.links[to].push(this.head.length + 1);
    this.head.push(to, from);
    this.room.push(amount, 0);
  }

  /** Follows the strongest legs from the start. For a whole route that is the route itself. */
  likeliestOrder(): Order {
    const { head, room, links } = this;
    const visited = new Set<number>();
    const trail = [this.problem.start];
    while (trail.length > 0) {
      let best = -1;
      for (const link of links[trail[trail.length - 1]]) {
        if (head[link] === this.problem.finish || visited.has(head[link])) continue;
        if (room[link] > (best < 0 ? likely.leg : room[best])) best = link;
      }
      if (best < 0) trail.pop();
      else {
        visited.add(head[best]);
        trail.push(head[best]);
      }
    }
    return [...visited].filter((control) => this.punched[control] > likely.control);
  }

  /** Sets of controls that are punched by more than reaches them from the start, found by maximum flow. */
  subtourCuts(leastExcess: number): Cut[] {
    const { problem, punched } = this;
    const cuts: Cut[] = [];
    const isCovered = new Uint8Array(problem.size);
    const controls = [...Array(problem.controls).keys()].filter((control) => punched[control] > leastExcess);
    for (const control of controls.sort((a, b) => punched[b] - punched[a])) {
      if (isCovered[control]) continue;
      const room = this.room.slice();
      const subtour = this.bottleneck(control, punched[control] - leastExcess, room);
      if (!subtour) continue;
      for (const member of subtour) isCovered[member] = 1;
      cuts.push(subtourCut(problem, this.withIdleNeighbours(subtour), control));
      const wider = this.cutOff(room);
      if (wider.length > subtour.length)
        cuts.push(subtourCut(problem, this.withIdleNeighbours(wider), control));
    }
    return cuts;
  }

  /** The punched controls that no further flow can reach from the start. */
  private cutOff(room: readonly number[]): number[] {
    const { head, links, problem, punched } = this;
    const reached = new Set([problem.start]);
    for (const place of reached) {
      for (const link of links[place])
        if (room[link] >= tolerance && head[link] !== problem.finish) reached.add(head[link]);
    }
    this.effort += 100 * problem.size;
    return [...Array(problem.controls).keys()].filter(
      (control) => punched[control] > tolerance && !reached.has(control),
    );
  }

  /** Unpunched controls join the subtour of their nearest place, or the next flow would slip out through them. */
  private withIdleNeighbours(subtour: readonly number[]): number[] {
    const { problem, punched } = this;
    const { controls, travel, size, start } = problem;
    const nearestPunched = (this.nearestPunched ??= Array.from({ length: controls }, (_, control) => {
      if (punched[control] > tolerance) return control;
      let nearest = start;
      for (let other = 0; other < controls; other++) {
        if (punched[other] > tolerance && travel[other * size + control] < travel[nearest * size + control])
          nearest = other;
      }
      return nearest;
    }));
    const members = new Set(subtour);
    return [...nearestPunched.keys()].filter(
      (control) => members.has(control) || members.has(nearestPunched[control]),
    );
  }

  /** The controls behind the narrowest passage to `control`, if less than `wanted` gets through. Uses up `room`. */
  private bottleneck(control: number, wanted: number, room: number[]): number[] | undefined {
    const { head, links } = this;
    const { start, finish, size } = this.problem;
    const onward = new Int32Array(size);
    for (let missing = wanted; missing > 0;) {
      onward.fill(-1);
      const reached = [control];
      for (let next = 0; next < reached.length && onward[start] < 0; next++) {
        for (const link of links[reached[next]]) {
          const from = head[link];
          if (room[link ^ 1] < tolerance || onward[from] >= 0 || from === control || from === finish)
            continue;
          onward[from] = link ^ 1;
          reached.push(from);
        }
      }
      this.effort += 100 + 30 * reached.length;
      if (onward[start] < 0) return reached;
      let amount = missing;
      for (let at = start; at !== control; at = head[onward[at]]) amount = Math.min(amount, room[onward[at]]);
      for (let at = start; at !== control; at = head[onward[at]]) {
        room[onward[at]] -= amount;
        room[onward[at] ^ 1] += amount;
      }
      missing -= amount;
    }
    return undefined;
  }
}
