import type { Rules } from "../../event/event";
import type { TrackFix } from "../../event/results";
import type { LegTable } from "../../legs/legTable";
import type { ScoredRoute, Solution } from "../../rules/solution";
import type { RankedRunner, Standing } from "../review/review";
import { initialsOf } from "./badges";
import type { LineUp } from "./lineUp";
import { runnerAt } from "./runnerAt";
import { spreadUntimed } from "./spreadUntimed";

/** A runner in the replay of results, or the best route. */
export interface Starter {
  /** Sets the colour. */
  readonly lane: number | "best";
  readonly name: string;
  readonly initials: string;
  readonly route: ScoredRoute;
  readonly standing: Standing;
  readonly track?: readonly TrackFix[];
  /** For the best route: whose pace it runs at. */
  readonly pacer?: string;
}

/** The runners of a line-up, in the order of the ranking. */
export function startersOf({ lanes }: LineUp, ranking: readonly RankedRunner[], legs: LegTable): Starter[] {
  const chosen = ranking.flatMap(({ runner, run, result, standing }) =>
    run && lanes.includes(runner) ? { lane: lanes.indexOf(runner), run, result, standing } : [],
  );
  const initials = initialsOf(chosen.map(({ result }) => result.name));
  return chosen.map(({ lane, run, result: { name, track }, standing }, index) => ({
    lane,
    name,
    initials: initials[index],
    route: spreadUntimed(run, legs),
    standing,
    track,
  }));
}

export function bestStarter(route: Solution, pacer: string): Starter {
  const name = route.status === "optimal" ? "Best route, proven" : "Best found, not proven";
  return { lane: "best", name, initials: "", route, standing: "ranked", pacer };
}

/** Whether they have reached the finish, or without one their last punch. */
export const hasStopped = ({ route: { visits } }: Starter, time: number): boolean =>
  time >= visits[visits.length - 1].arrive;

/** One who is out of the ranking races until they stop. */
const isOut = (starter: Starter, time: number): boolean =>
  starter.standing !== "ranked" && hasStopped(starter, time);

/** It ends as the ranking has it. */
export const runningScore = (rules: Rules, starter: Starter, time: number): number =>
  isOut(starter, time) ? 0 : runnerAt(rules, starter.route, time).score;

/** The highest running score first. Equal ones keep the order given, so the replay ends in the order of the ranking. */
export function inOrderAt(rules: Rules, starters: readonly Starter[], time: number): Starter[] {
  const racing = starters.filter((starter) => !isOut(starter, time));
  racing.sort((one, other) => runningScore(rules, other, time) - runningScore(rules, one, time));
  return [...racing, ...starters.filter((starter) => isOut(starter, time))];
}
