import { penaltyAt } from "../../rules/penalty";
import { faceValue, type Problem } from "../problem";
import type { Random } from "./Random";
import type { WorkingRoute } from "./WorkingRoute";

/** In average legs, added to every detour. Else a worthless control right on the way would outrank all. */
const leastDetour = 0.1;
/** A wait counts for less than running, since another control may yet fill it. */
const waitWeight = 0.3;

/** How a route is filled. */
export interface FillOptions {
  /** How far chance may upset the order by points per second, from 0. */
  readonly noise: number;
  /** The share of the penalty that counts while filling. Below 1 it tries finishing late. */
  readonly penaltyShare: number;
}

/** Adds controls to a route, most points per added second first. */
export class Refill {
  private readonly problem: Problem;
  private readonly random: Random;
  /** `travel` turned over, so that the legs into one control lie side by side. */
  private readonly travelInto: Float64Array;
  private readonly queue: Int16Array;
  private readonly appeal: Float64Array;
  /** What `findBestStop` found. */
  private addedSeconds = 0;
  private finishTime = 0;

  constructor(problem: Problem, random: Random) {
    const { size, travel } = problem;
    this.problem = problem;
    this.random = random;
    this.travelInto = travel.map((_, leg) => travel[(leg % size) * size + Math.floor(leg / size)]);
    this.queue = new Int16Array(size);
    this.appeal = new Float64Array(size);
  }

  fill(route: WorkingRoute, { noise, penaltyShare }: FillOptions): void {
    const { points, rules } = this.problem;
    const count = this.rankCandidates(route, noise);
    for (let rank = 0; rank < count; rank++) {
      const control = this.queue[rank];
      const stop = this.findBestStop(route, control);
      if (stop < 0) continue;
      const cost = penaltyAt(rules, this.finishTime) - route.penalty;
      if (cost * penaltyShare <= points[control]) route.insert(control, stop);
    }
  }

  /** Puts a control in even where it does not fit, and takes out what is in its way. */
  force(route: WorkingRoute, control: number): void {
    const { travel, size, opens, closes } = this.problem;
    const { stops, punch } = route;
    let [first, after, leastLoss] = [-1, -1, Infinity];
    for (let stop = 1; stop <= route.last && punch[stop - 1] <= closes[control]; stop++) {
      const punchTime = Math.max(opens[control], punch[stop - 1] + travel[stops[stop - 1] * size + control]);
      if (punchTime > closes[control]) break;
      let loss = this.random.fraction() * faceValue(this.problem, control);
      for (
        let next = stop;
        next <= route.last && loss < leastLoss;
        loss += this.problem.points[stops[next++]]
      ) {
        route.effort += 5;
        if (punchTime + travel[control * size + stops[next]] > route.latestArrival[next]) continue;
        const detour = punchTime + travel[control * size + stops[next]] - punch[next];
        loss += (Math.max(0, detour) * route.points) / (route.finishTime + 1);
        if (loss < leastLoss) [first, after, leastLoss] = [stop, next, loss];
        break;
      }
    }
    if (first < 0) return;
    route.remove(first, after - first);
    route.insert(control, first);
  }

  /** Takes out controls that cost more in penalty than they bring. */
  dropLosers(route: WorkingRoute): void {
    const { travel, size, points, rules } = this.problem;
    const { stops, punch } = route;
    while (route.penalty > 0) {
      let [worst, mostGain] = [-1, 0];
      for (let stop = 1; stop < route.last; stop++) {
        const arrival = punch[stop - 1] + travel[stops[stop - 1] * size + stops[stop + 1]];
        const gain =
          route.penalty - penaltyAt(rules, route.finishAfter(stop + 1, arrival)) - points[stops[stop]];
        if (gain > mostGain) [worst, mostGain] = [stop, gain];
      }
      route.effort += 15 * route.last;
      if (worst < 0) return;
      route.remove(worst, 1);
    }
  }

  private rankCandidates(route: WorkingRoute, noise: number): number {
    const { queue, appeal } = this;
    const { controls, points } = this.problem;
    const leastSeconds = 1 + (leastDetour * route.runningLeft[0]) / route.last;
    let count = 0;
    for (let control = 0; control < controls; control++) {
      if (route.stopOf[control] >= 0 || this.findBestStop(route, control) < 0) continue;
      const luck = 1 + noise * this.random.fraction();
      const value = (points[control] * luck * luck) / (this.addedSeconds + leastSeconds);
      let rank = count++;
      for (; rank > 0 && appeal[rank - 1] < value; rank--) {
        queue[rank] = queue[rank - 1];
        appeal[rank] = appeal[rank - 1];
      }
      queue[rank] = control;
      appeal[rank] = value;
    }
    route.effort += 5 * controls + count * count;
    return count;
  }

  /** The stop before which a control adds least time and keeps every window, or -1. */
  private findBestStop(route: WorkingRoute, control: number): number {
    const { travel, size } = this.problem;
    const { stops, last, punch, latestArrival, runningLeft } = route;
    const { travelInto } = this;
    const opens = this.problem.opens[control];
    const closes = this.problem.closes[control];
    const row = control * size;
    let bestStop = -1;
    let leastAdded = Infinity;
    let bestArrival = 0;
    let stop = 1;
    while (stop < last && latestArrival[stop] < opens) stop++;
    const firstStop = stop;
    for (; stop <= last; stop++) {
      const legIn = travelInto[row + stops[stop - 1]];
      const reached = punch[stop - 1] + legIn;
      if (reached > closes) break;
      const legOut = travel[row + stops[stop]];
      const arrival = (reached > opens ? reached : opens) + legOut;
      if (arrival > latestArrival[stop]) continue;
      const wait = arrival - legOut - reached;
      const added = legIn + legOut - (runningLeft[stop - 1] - runningLeft[stop]) + waitWeight * wait;
      if (added >= leastAdded) continue;
      bestStop = stop;
      leastAdded = added;
      bestArrival = arrival;
    }
    route.effort += 20 + firstStop + 4 * (stop - firstStop);
    if (bestStop < 0) return -1;
    this.addedSeconds = leastAdded;
    this.finishTime = route.finishAfter(bestStop, bestArrival);
    return bestStop;
  }
}
