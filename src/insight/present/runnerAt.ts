import type { Control, Rules, Seconds } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { penaltyAt } from "../../rules/penalty";
import { isPunch, punchedCodes, type ScoredRoute } from "../../rules/solution";
import { windowStateAt, type WindowState } from "../../rules/windows";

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

export interface WindowMoment {
  readonly state: WindowState;
  /** The share of an open window that is left, from 1 down to 0. Undefined where it never closes. */
  readonly left?: number;
}

/** How a control's window stands. It is open through the whole of its last second, as the clock shows it. */
export function windowAt({ opens = 0, closes }: Control, time: number): WindowMoment {
  const state = windowStateAt({ opens, closes }, Math.floor(time));
  if (state !== "open" || closes === undefined) return { state };
  return { state, left: (closes + 1 - time) / (closes + 1 - opens) };
}

export function countOpen(controls: readonly Control[], time: number): number {
  return controls.filter((control) => windowAt(control, time).state === "open").length;
}

/** What a runner is doing, in a few words. */
export function describeRunner(route: ScoredRoute, moment: RunnerMoment, { format }: TimeStyle): string {
  const { code, depart, points } = route.visits[moment.reached];
  switch (moment.doing) {
    case "starting":
      return depart === 0 ? "At the start" : `At ${code} from ${format(depart)}`;
    case "waiting":
      return `Waiting at ${code} until ${format(depart)}`;
    case "punching":
      return `Punches ${code} for ${points}`;
    case "finished":
      return route.finishTime === 0 ? "Stays at the start" : `Finished at ${format(route.finishTime)}`;
    case "running": {
      const next = route.visits[moment.reached + 1];
      if (next === route.visits.at(-1)) return "Running to the finish";
      return isPunch(next) ? `Running to ${next.code}` : `Running by way of ${next.code}`;
    }
  }
}
