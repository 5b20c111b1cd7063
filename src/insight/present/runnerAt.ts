import type { Rules, Seconds } from "../../event/event";
import { penaltyAt } from "../../rules/penalty";
import { isPunch, punchedCodes, type ScoredRoute } from "../../rules/solution";

/** Where a runner is at one moment, and how they stand. */
export interface RunnerMoment {
  readonly doing: "starting" | "running" | "waiting" | "punching" | "finished";
  /** The index of the last visit that they have reached. */
  readonly reached: number;
  /** How much of the leg after that visit is run, from 0 to 1. */
  readonly share: number;
  readonly punched: ReadonlySet<string>;
  readonly points: number;
  /** What the lateness so far costs. */
  readonly penalty: number;
  readonly score: number;
}

/** `time` may lie between whole seconds, so that the runner glides. */
export function runnerAt(rules: Rules, route: ScoredRoute, time: number): RunnerMoment {
  const { visits, finishTime } = route;
  const reached = Math.max(
    0,
    visits.findLastIndex((visit) => visit.arrive <= time),
  );
  const [here, next] = [visits[reached], visits.at(reached + 1)];
  const second: Seconds = Math.floor(time);
  // A runner who waits punches on leaving.
  const left = visits.filter(({ depart }) => depart <= time);
  const points = left.at(-1)?.total ?? visits[0].total - visits[0].points;
  const penalty = penaltyAt(rules, Math.min(second, finishTime));

  function doing(): RunnerMoment["doing"] {
    if (time >= finishTime) return "finished";
    if (reached === 0 && time <= here.arrive) return "starting";
    if (time < here.depart) return "waiting";
    return second === here.depart && isPunch(here) ? "punching" : "running";
  }
  return {
    doing: doing(),
    reached,
    share: next && time > here.depart ? (time - here.depart) / (next.arrive - here.depart) : 0,
    punched: new Set(punchedCodes({ visits: left })),
    points,
    penalty,
    score: points - penalty,
  };
}

/** The moments at which any of the runners arrives or sets off, in order, from 0 to the last finish. */
export function momentsOf(routes: readonly ScoredRoute[]): Seconds[] {
  const moments = routes.flatMap(({ visits }) => visits.flatMap(({ arrive, depart }) => [arrive, depart]));
  return [...new Set([0, ...moments])].sort((one, other) => one - other);
}
