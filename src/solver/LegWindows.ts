import type { Seconds } from "../event/event";
import { latestFinishCosting, penaltyAt } from "../rules/penalty";
import type { Problem } from "./problem";

/** Finishing by this time costs at least this penalty, unless an earlier step holds. */
export interface FinishStep {
  readonly by: Seconds;
  readonly penalty: number;
}

/** Caps the columns and labels that a finely stepped penalty costs. */
const mostFinishSteps = 160;

/**
 * When each leg can be run by a route that reaches the target. The bounds narrow these windows and close
 * legs, and every part of the search gains by what another has ruled out.
 */
export class LegWindows {
  readonly problem: Problem;
  /** At `from * size + to`: the latest punch at `from`, or -Infinity for a leg that is ruled out. */
  readonly latestDeparture: Float64Array;
  /** At `from * size + to`: the earliest punch at `to`. */
  readonly earliestPunch: Float64Array;
  /** By place, over all its legs. */
  readonly latest: Float64Array;
  readonly earliest: Float64Array;

  constructor(problem: Problem) {
    this.problem = problem;
    this.latestDeparture = new Float64Array(problem.size ** 2).fill(Infinity);
    this.earliestPunch = new Float64Array(problem.size ** 2);
    this.latest = problem.closes.slice();
    this.earliest = problem.opens.slice();
    this.propagate();
  }

  isOpen(leg: number): boolean {
    return this.latestDeparture[leg] > -Infinity;
  }

  close(leg: number): void {
    this.latestDeparture[leg] = -Infinity;
  }

  /** Whether a route that reaches the target may still punch a control. */
  isUsable(control: number): boolean {
    return this.earliest[control] <= this.latest[control];
  }

  /** A route whose penalty alone takes all the points there are below the target cannot reach it. */
  dropHopelessFinishes(target: number): void {
    const { points, rules, finish } = this.problem;
    const available = points.reduce((sum, each, control) => sum + (this.isUsable(control) ? each : 0), 0);
    if (this.latest[finish] <= rules.timeLimit) return;
    this.latest[finish] = latestFinishCosting(rules, available - target, this.latest[finish]);
    this.propagate();
  }

  /** Carries the places' windows to their legs and back. A place is punched by way of one of its legs. */
  propagate(): void {
    const { size, travel, start, finish } = this.problem;
    const { latest, earliest, latestDeparture, earliestPunch } = this;
    const latestOut = new Float64Array(size).fill(-Infinity);
    const earliestIn = new Float64Array(size).fill(Infinity);
    for (let from = 0; from < finish; from++) {
      latest[from] = Math.min(latest[from], latest[finish] - travel[from * size + finish]);
    }
    for (let from = 0, leg = 0; from < size; from++) {
      for (let to = 0; to < size; to++, leg++) {
        if (latestDeparture[leg] === -Infinity) continue;
        const departure = Math.min(latestDeparture[leg], latest[from], latest[to] - travel[leg]);
        const punch = Math.max(earliestPunch[leg], earliest[to], earliest[from] + travel[leg]);
        const fits = departure >= earliest[from] && punch <= latest[to];
        latestDeparture[leg] = fits ? departure : -Infinity;
        if (!fits) continue;
        earliestPunch[leg] = punch;
        if (departure > latestOut[from]) latestOut[from] = departure;
        if (punch < earliestIn[to]) earliestIn[to] = punch;
      }
    }
    for (let place = 0; place < size; place++) {
      if (place !== finish) latest[place] = latestOut[place];
      if (place !== start) earliest[place] = earliestIn[place];
    }
  }

  /** The penalty as a staircase. Where it has too many steps, several count as their cheapest. */
  finishSteps(): FinishStep[] {
    const { rules, finish } = this.problem;
    const last = this.latest[finish];
    const steps: FinishStep[] = [];
    for (let time = this.earliest[finish]; time <= last;) {
      const penalty = penaltyAt(rules, time);
      const fairShare = Math.floor((last - time) / Math.max(1, mostFinishSteps - steps.length));
      const by = Math.max(latestFinishCosting(rules, penalty, last), time + fairShare);
      steps.push({ by, penalty });
      time = by + 1;
    }
    return steps;
  }
}
