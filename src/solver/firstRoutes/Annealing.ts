import { turn, type Work } from "../../work/work";
import type { Incumbent } from "../Incumbent";
import { typicalPoints, type Order, type Problem } from "../problem";
import { Random } from "./Random";
import { Refill } from "./Refill";
import { Reorder } from "./Reorder";
import { WorkingRoute } from "./WorkingRoute";

/** The last temperature of a round, as a share of the first. */
const coldest = 0.1;
/** Steps for each control: in the first round, and at the most. Each round has `growth` times the last. */
const roundSteps = { first: 4, most: 300, growth: 1.5 };
/** The most controls that are removed in one run. */
const longestRun = { usual: 6, rare: 18 };
/** How often a step counts only part of the penalty, reorders, and so on. */
const chances = { partPenalty: 0.3, reorder: 0.05, rareRun: 0.1, runNearCentre: 0.7, forceIn: 0.5 };
/** The most noise in a refill. */
const mostNoise = 1.5;
/** A second saved counts as this share of what the route earns in a second. */
const timeValue = 0.3;

/** Finds good routes fast, with no proof: break up a route, fill it again, and keep it by annealing. */
export class Annealing {
  private readonly problem: Problem;
  private readonly incumbent: Incumbent;
  private readonly handicap: (route: WorkingRoute) => number;
  private readonly random: Random;
  private readonly refill: Refill;
  private readonly reorder: Reorder;
  private readonly typicalPoints: number;
  private current: WorkingRoute;
  private trial: WorkingRoute;
  private readonly suggested: WorkingRoute;
  /** What a second of running is worth, in points. Time saved is room for another control. */
  private pointsPerSecond = 0;

  /** `handicap` holds a route back by some points. One that has any is never offered. */
  constructor(incumbent: Incumbent, seed?: number, handicap: (route: WorkingRoute) => number = () => 0) {
    const { problem } = incumbent;
    this.problem = problem;
    this.incumbent = incumbent;
    this.handicap = handicap;
    this.random = new Random(seed);
    this.refill = new Refill(problem, this.random);
    this.reorder = new Reorder(problem);
    this.current = new WorkingRoute(problem);
    this.trial = new WorkingRoute(problem);
    this.suggested = new WorkingRoute(problem);
    this.typicalPoints = typicalPoints(problem);
  }

  /** Mends and fills any order of controls, such as one that a bound came up with. Returns the effort. */
  suggest(order: Order): number {
    const route = this.suggested;
    route.follow(order);
    this.polish(route);
    if (this.meritOf(route) > this.meritOf(this.current)) this.current.copy(route);
    return this.takeEffort(route);
  }

  /** Never ends. Each round cools from hot to cold, and is longer than the last. */
  *run(): Work {
    const { controls } = this.problem;
    for (let round = 0, steps = roundSteps.first * controls; ; round++) {
      this.current.follow(round % 2 === 1 ? [] : (this.incumbent.order ?? []));
      this.polish(this.current);
      this.pointsPerSecond =
        (timeValue * this.typicalPoints * this.current.last) / (this.current.finishTime + 1);
      for (let step = 0; step < steps; step++) {
        this.tryChange(this.typicalPoints * coldest ** (step / steps));
        if (this.current.effort + this.trial.effort > turn) {
          yield this.takeEffort(this.current) + this.takeEffort(this.trial);
        }
      }
      steps = Math.min(steps * roundSteps.growth, roundSteps.most * controls);
    }
  }

  private tryChange(temperature: number): void {
    const { trial, current, random } = this;
    trial.effort += 300;
    trial.copy(current);
    this.breakUp(trial);
    const penaltyShare = random.fraction() < chances.partPenalty ? random.fraction() : 1;
    this.refill.fill(trial, { noise: mostNoise * random.fraction(), penaltyShare });
    if (random.fraction() < chances.reorder && this.reorder.improve(trial))
      this.refill.fill(trial, { noise: 0, penaltyShare });
    this.refill.dropLosers(trial);
    if (this.isImprovement(trial)) this.polish(trial);
    if (this.meritOf(trial) > this.meritOf(current) + temperature * Math.log(random.fraction())) {
      [this.current, this.trial] = [trial, current];
    }
  }

  private meritOf(route: WorkingRoute): number {
    return route.score - this.pointsPerSecond * route.runningLeft[0] - this.handicap(route);
  }

  /** Removes a run or two of controls, the later ones near the first, and sometimes forces a new one in. */
  private breakUp(route: WorkingRoute): void {
    const { random } = this;
    const centre = random.below(this.problem.controls);
    const isNew = route.stopOf[centre] < 0;
    for (let runs = 1 + random.below(2); runs > 0 && route.last > 1; runs--) {
      const longest = Math.min(
        route.last - 1,
        random.fraction() < chances.rareRun ? longestRun.rare : longestRun.usual,
      );
      const length = 1 + random.below(longest);
      const middle =
        random.fraction() < chances.runNearCentre
          ? this.nearestStop(route, centre)
          : 1 + random.below(route.last - 1);
      route.remove(Math.max(1, Math.min(middle - random.below(length), route.last - length)), length);
    }
    if (random.fraction() < chances.forceIn && isNew) this.refill.force(route, centre);
  }

  private nearestStop({ stops, last }: WorkingRoute, control: number): number {
    const { travel, size } = this.problem;
    let nearest = 1;
    for (let stop = 1; stop < last; stop++) {
      if (stops[stop] === control) return stop;
      if (travel[control * size + stops[stop]] < travel[control * size + stops[nearest]]) nearest = stop;
    }
    return nearest;
  }

  private isImprovement(route: WorkingRoute): boolean {
    return route.score >= this.incumbent.target && this.handicap(route) === 0;
  }

  private polish(route: WorkingRoute): void {
    // Offered first too, since the polished route may have a handicap.
    if (this.isImprovement(route)) this.incumbent.offer(route.order);
    this.reorder.improve(route);
    this.refill.fill(route, { noise: 0, penaltyShare: 1 });
    if (this.reorder.improve(route)) this.refill.fill(route, { noise: 0, penaltyShare: 1 });
    this.refill.dropLosers(route);
    if (this.isImprovement(route)) this.incumbent.offer(route.order);
  }

  private takeEffort(route: WorkingRoute): number {
    const { effort } = route;
    route.effort = 0;
    return effort;
  }
}
