import type { Seconds } from "../../event/event";
import { limits } from "../../event/limits";
import { latestFinishCosting } from "../../rules/penalty";
import type { Prize, Race } from "../../rules/race";
import type { Replay } from "../../rules/replay";
import { isPunch, type VisitOutcome } from "../../rules/solution";
import { spanOf, windowsOf, type FullWindow } from "../../rules/windows";
import { compulsoryPlaces } from "../noRoute/noRouteCause";
import { earlyBonusOf, standingPunches, windowUsed, worthOf } from "../punches";
import { runPlan, type PlanRun } from "./runPlan";

/** One line of the plan: an end, a planned stop, a place passed on the way, or a compulsory control that it lacks. */
export interface PlanRow {
  readonly code: string;
  readonly isStop: boolean;
  readonly end?: "origin" | "finish";
  readonly prize?: Prize;
  /** Undefined at a stop that cannot be reached, and at a control that the plan lacks. */
  readonly arrive?: Seconds;
  readonly wait: Seconds;
  readonly points: number;
  /** The value of a punch that adds less than that. */
  readonly worth?: number;
  readonly bonus?: number;
  /** The names of the groups whose bonus is earned here. */
  readonly completes?: readonly string[];
  /** Of several, the one in which it is punched. */
  readonly window?: FullWindow;
  /** It is compulsory, and the plan does not punch it. */
  readonly isOwed?: boolean;
  readonly outcome?: VisitOutcome;
  /** How long after its window closed a stop is reached, or how long after the time limit the finish. */
  readonly lateBy?: Seconds;
  /** The latest time to leave without losing a point. Infinity where nothing presses. */
  readonly leaveBy?: Seconds;
}

/** The latest finish that scores no less. Infinity where nothing presses. */
function latestFinish({ rules }: Race, route: Replay): Seconds {
  const { points, penalty, finishTime } = route;
  const { timeLimit, cutoff = Infinity, neverNegative } = rules;
  if (earlyBonusOf(route) > 0) return Math.min(cutoff, finishTime + ((timeLimit - finishTime) % 60));
  if (neverNegative && penalty === points) return cutoff;
  const horizon = rules.cutoff ?? finishTime + 4 * limits.seconds;
  const latest = latestFinishCosting(rules, penalty, horizon);
  return latest === horizon ? cutoff : latest;
}

/** The latest arrival at which a control is still worth as much, for a runner who must leave by `leaveBy`. */
function lastChance(prize: Prize, worth: number, leaveBy: Seconds): Seconds {
  const asGood = windowsOf(prize).filter(({ opens, points }) => points >= worth && opens <= leaveBy);
  return spanOf(asGood).closes;
}

/** Works back from the latest finish that costs no more, through the closing time of each punch. */
function latestLeaves(race: Race, { route, path }: PlanRun): Seconds[] {
  const { visits } = route;
  const standing = standingPunches(route);
  let arriveBy = latestFinish(race, route);
  const leaves: Seconds[] = [];
  for (let index = visits.length - 2; index >= 0; index--) {
    leaves[index] = arriveBy - (visits[index + 1].arrive - visits[index].depart);
    const [visit, prize] = [visits[index], race.prizes[path[index].place]];
    const isPressing = prize && standing.get(visit.code) === visit;
    arriveBy = Math.min(
      leaves[index],
      isPressing ? lastChance(prize, worthOf(visit), leaves[index]) : Infinity,
    );
  }
  return leaves;
}

/** The names of the groups whose last control is first punched at this visit. */
function groupsCompletedAt({ groups = [], origin }: Race, { route, path }: PlanRun, index: number): string[] {
  const punched = path.filter((_, at) => at <= index && isPunch(route.visits[at])).map(({ place }) => place);
  const isHeld = (place: number): boolean => punched.includes(place) || !!origin.held?.has(place);
  return groups
    .filter(({ bonus, places }) => bonus && places.includes(path[index].place) && places.every(isHeld))
    .map(({ name }) => name);
}

export function planRows(race: Race, stops: readonly number[]): PlanRow[] {
  const run = runPlan(race, stops);
  const { route, path, visitOf } = run;
  const leaves = route.fault ? [] : latestLeaves(race, run);
  const rows = route.visits.map((visit, index): PlanRow => {
    const { code, arrive, depart, points, worth, bonus, outcome } = visit;
    const { place } = path[index];
    const [prize, isStop] = [race.prizes[place], visitOf.includes(index)];
    const end = index === 0 ? "origin" : index === path.length - 1 ? "finish" : undefined;
    const isMissed = isStop && !route.held.has(place);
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
      worth,
      bonus,
      completes: bonus ? groupsCompletedAt(race, run, index) : undefined,
      window: prize?.windows && isPunch(visit) ? windowUsed(prize, visit) : undefined,
      isOwed: isMissed && prize?.compulsory,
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
    rows.splice(before + 1, 0, { code, isStop: true, prize, wait: 0, points: 0, isOwed: prize?.compulsory });
  }
  const lacking = compulsoryPlaces(race)
    .filter((place) => !route.held.has(place) && !stops.includes(place))
    .map((place) => ({
      code: race.legs.codes[place],
      isStop: false,
      prize: race.prizes[place],
      wait: 0,
      points: 0,
      isOwed: true,
    }));
  return rows.toSpliced(-1, 0, ...lacking);
}
