import type { Control, Rules, Seconds } from "../../event/event";
import type { TimeStyle } from "../../event/times";
import { isPunch, punchedCodes, type ScoredRoute } from "../../rules/solution";
import { penaltyOn } from "../../rules/Tally";
import { spellsOf, windowStateAt, type WindowState } from "../../rules/windows";

/** Where a runner is at one moment, and how they stand. */
export interface RunnerMoment {
  readonly doing: "starting" | "running" | "waiting" | "punching" | "finished";
  /** The index of the last visit that they have reached. */
  readonly reached: number;
  /** How much of the leg after that visit is run, from 0 to 1. */
  readonly share: number;
  readonly punched: ReadonlySet<string>;
  readonly points: number;
  /** The part of the points that is bonuses. */
  readonly bonus: number;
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
  const points = left.at(-1)?.total ?? visits[0].total - visits[0].points - (visits[0].bonus ?? 0);
  const penalty = penaltyOn(rules, points, Math.min(second, finishTime));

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
    bonus: left.reduce((sum, { bonus = 0 }) => sum + bonus, 0),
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
  /** What an open control is worth now, if that is not the same in all its windows. */
  readonly worth?: number;
}

/** How a control's window stands. It is open through the whole of its last second, as the clock shows it. */
export function windowAt(control: Control, time: number): WindowMoment {
  const second = Math.floor(time);
  const spells = spellsOf(control);
  const now = spells.find(({ opens, closes }) => opens <= second && second <= closes);
  if (!now) return { state: windowStateAt(control, second) };
  const { opens, closes, points } = now;
  return {
    state: "open",
    ...(closes < Infinity && { left: (closes + 1 - time) / (closes + 1 - opens) }),
    ...(spells.some((spell) => spell.points !== points) && { worth: points }),
  };
}

export function countOpen(controls: readonly Control[], time: number): number {
  return controls.filter((control) => windowStateAt(control, Math.floor(time)) === "open").length;
}

/** What a runner is doing, in a few words. */
export function describeRunner(route: ScoredRoute, moment: RunnerMoment, { format }: TimeStyle): string {
  const { code, depart, points, worth, bonus } = route.visits[moment.reached];
  const earned = bonus ? `, with a bonus of ${bonus}` : "";
  switch (moment.doing) {
    case "starting":
      return depart === 0 ? "At the start" : `At ${code} from ${format(depart)}`;
    case "waiting":
      return `Waiting at ${code} until ${format(depart)}`;
    case "punching":
      return `Punches ${code} for ${points}${worth === undefined ? "" : ` of its ${worth}`}${earned}`;
    case "finished":
      return route.finishTime === 0
        ? "Stays at the start"
        : `Finished at ${format(route.finishTime)}${earned}`;
    case "running": {
      const next = route.visits[moment.reached + 1];
      if (next === route.visits.at(-1)) return "Running to the finish";
      return isPunch(next) ? `Running to ${next.code}` : `Running by way of ${next.code}`;
    }
  }
}
