import type { Seconds } from "../../event/event";
import { limits } from "../../event/limits";
import { latestFinishCosting } from "../../rules/penalty";
import type { Prize, Race } from "../../rules/race";
import { isPunch, type VisitOutcome } from "../../rules/solution";
import { runPlan, type PlanRun } from "./runPlan";

/** One line of the plan: an end, a planned stop, or a place passed on the way. */
export interface PlanRow {
  readonly code: string;
  readonly isStop: boolean;
  readonly end?: "origin" | "finish";
  readonly prize?: Prize;
  /** Undefined at a stop that cannot be reached. */
  readonly arrive?: Seconds;
  readonly wait: Seconds;
  readonly points: number;
  readonly outcome?: VisitOutcome;
  /** How long after its window closed a stop is reached, or how long after the time limit the finish. */
  readonly lateBy?: Seconds;
  /** The latest time to leave without losing a point. Infinity where nothing presses. */
  readonly leaveBy?: Seconds;
}

/** Works back from the latest finish that costs no more, through the closing time of each punch. */
function latestLeaves({ rules, prizes }: Race, { route, path }: PlanRun): Seconds[] {
  const { visits, penalty, finishTime } = route;
  const horizon = rules.cutoff ?? finishTime + 4 * limits.seconds;
  const latestFinish = latestFinishCosting(rules, penalty, horizon);
  let arriveBy = latestFinish === horizon ? (rules.cutoff ?? Infinity) : latestFinish;
  const leaves: Seconds[] = [];
  for (let index = visits.length - 2; index >= 0; index--) {
    leaves[index] = arriveBy - (visits[index + 1].arrive - visits[index].depart);
    const closes = isPunch(visits[index]) ? prizes[path[index].place]?.closes : undefined;
    arriveBy = Math.min(leaves[index], closes ?? Infinity);
  }
  return leaves;
}

export function planRows(race: Race, stops: readonly number[]): PlanRow[] {
  const run = runPlan(race, stops);
  const { route, path, visitOf } = run;
  const leaves = route.fault ? [] : latestLeaves(race, run);
  const rows = route.visits.map(({ code, arrive, depart, points, outcome }, index): PlanRow => {
    const { place } = path[index];
    const [prize, isStop] = [race.prizes[place], visitOf.includes(index)];
    const end = index === 0 ? "origin" : index === path.length - 1 ? "finish" : undefined;
    const isMissed = isStop && !route.punched.includes(place);
    const deadline = end === "finish" ? race.rules.timeLimit : isMissed ? prize?.closes : undefined;
    const lateBy = deadline !== undefined && arrive > deadline ? arrive - deadline : undefined;
    return {
      code,
      isStop,
      end,
      prize,
      arrive,
      wait: depart - arrive,
      points,
      outcome,
      lateBy,
      leaveBy: leaves[index],
    };
  });
  // From the last to the first, so that the indices of the visits before still hold.
  for (let index = stops.length - 1; index >= 0; index--) {
    if (visitOf[index] !== undefined) continue;
    const before = visitOf.slice(0, index).findLast((visit) => visit !== undefined) ?? 0;
    const [code, prize] = [race.legs.codes[stops[index]], race.prizes[stops[index]]];
    rows.splice(before + 1, 0, { code, isStop: true, prize, wait: 0, points: 0 });
  }
  return rows;
}
