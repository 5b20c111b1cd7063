// Whether caps, compulsory controls and the bonus for being early matter. Each is asked only of a race that has it.
import type { FieldRunner } from "../../event/runnerField";
import { atPace, type Race, type RaceGroup } from "../../rules/race";
import type { Solution } from "../../rules/solution";
import { legalRoute } from "../legalRoute";
import { compulsoryPlaces } from "../noRoute/noRouteCause";
import type { CapEffect } from "./courseCheck";
import { gainIn, solvingTask, type Inquiry, type Task } from "./Inquiry";
import type { Question } from "../../solver/solver";

/** Those of the field and the event's own, the quickest first. */
export function factorsOf(field: readonly FieldRunner[]): number[] {
  return [...new Set([1, ...field.map(({ factor }) => factor)])].sort((one, other) => one - other);
}

function withCompulsory(race: Race, compulsory: boolean): Race {
  return {
    ...race,
    prizes: race.prizes.map((prize) => prize && { ...prize, compulsory: compulsory || undefined }),
  };
}

export function compulsoryTasks(inquiry: Inquiry): Task[] {
  const { race, ways, warmStart, solverOptions } = inquiry;
  if (compulsoryPlaces(race).length === 0) return [];
  const question = (): Question => ({
    ways,
    warmStart: warmStart.copy(),
    firstRoutes: [inquiry.routes[0].punched],
  });
  const tell = (solution: Solution | null): void =>
    inquiry.tell({ withoutCompulsory: solution ?? undefined });
  return [solvingTask(withCompulsory(race, false), question, solverOptions, tell)];
}

/** Whatever a slower runner can do, the quickest can, so only the quickest is asked about. */
export function earlyBonusTasks(inquiry: Inquiry, field: readonly FieldRunner[]): Task[] {
  const { race, solverOptions } = inquiry;
  const { timeLimit, cutoff = Infinity, earlyBonusPerMinute } = race.rules;
  if (!earlyBonusPerMinute) return [];
  const rules = { ...race.rules, cutoff: Math.min(cutoff, timeLimit - 60) };
  const early = { ...withCompulsory(atPace(race, factorsOf(field)[0]), true), rules };
  const task: Task = function* (allowance) {
    const route = yield* legalRoute(early, undefined, solverOptions, (effort) => effort > allowance);
    inquiry.tell({ earlyBonus: { isInReach: !!route, isProven: route !== undefined } });
    return route !== undefined;
  };
  return [task];
}

function bestAt({ check }: Inquiry, factor: number): Solution | null | undefined {
  return factor === 1 ? check.best : check.field.find((runner) => runner.factor === factor)?.solution;
}

/** A cap binds if some runner's best score would be higher without it. The first such runner settles that. */
function capTask(
  inquiry: Inquiry,
  cap: RaceGroup,
  factors: readonly number[],
  tell: (effect: Pick<CapEffect, "binds" | "isProven">) => void,
): Task {
  const { race, solverOptions } = inquiry;
  const groups = race.groups?.map((group) => (group === cap ? { ...group, countBest: undefined } : group));
  const unsettled = new Set(cap.places.length > (cap.countBest ?? Infinity) ? factors : []);
  return function* (allowance) {
    let binds = false;
    for (const factor of unsettled) {
      const best = bestAt(inquiry, factor);
      if (best === null) unsettled.delete(factor);
      if (!best) continue;
      const question = { firstRoutes: [inquiry.routes[0].punched] };
      const eased = atPace({ ...race, groups }, factor);
      const { gainAtLeast, isProven } = yield* gainIn(eased, best, question, solverOptions, allowance);
      binds ||= gainAtLeast > 0;
      if (isProven && gainAtLeast > 0) unsettled.clear();
      else if (isProven) unsettled.delete(factor);
    }
    tell({ binds, isProven: unsettled.size === 0 });
    return unsettled.size === 0;
  };
}

/** They follow the tasks of the field, whose best scores they measure from. */
export function capTasks(inquiry: Inquiry, field: readonly FieldRunner[]): Task[] {
  const { groups = [], legs } = inquiry.race;
  const effects: (CapEffect | undefined)[] = [];
  return groups.flatMap((cap, index) => {
    const { name, places, countBest } = cap;
    if (countBest === undefined) return [];
    return capTask(inquiry, cap, factorsOf(field), (effect) => {
      effects[index] = { name, codes: places.map((place) => legs.codes[place]), countBest, ...effect };
      inquiry.tell({ caps: effects.filter((each) => each !== undefined) });
    });
  });
}
