import type { Control, Group, Rules, Seconds, TimeOEvent } from "../event/event";
import { scoringGroups } from "../event/groups";
import type { LegTable } from "../legs/legTable";
import { spanOf, windowsOf, type FullWindow } from "./windows";

/** What can be earned at a control. With several windows, its own fields span them all at the highest value. */
export interface Prize extends FullWindow {
  /** Given where there are two or more. */
  readonly windows?: readonly FullWindow[];
  readonly compulsory?: boolean;
}

export interface RaceGroup extends Omit<Group, "controls"> {
  readonly places: readonly number[];
}

/** By place, what each punched control was worth when it was punched. */
export type Held = ReadonlyMap<number, number>;

/** All that the rules need to score a route. Places are numbered as in the leg table. */
export interface Race {
  readonly rules: Rules;
  readonly legs: LegTable;
  /** By place. Undefined at the start, at the finish and at a punched control that has no more to give. */
  readonly prizes: readonly (Prize | undefined)[];
  readonly groups?: readonly RaceGroup[];
  /** Where and when the route begins, and with what points: the start, 0 and 0, unless mid-race. */
  readonly origin: {
    readonly place: number;
    readonly time: Seconds;
    readonly points: number;
    /** The punches that those points came from, where they can change what is earned later. */
    readonly held?: Held;
  };
  /** Place 0, the start, unless the event has a separate finish. Reaching a separate finish ends a route. */
  readonly finish: number;
}

/** A race without its legs: what there is to earn, and by which rules. */
export type Scoring = Omit<Race, "legs">;

function prizeOf(control: Control): Prize {
  const windows = windowsOf(control);
  return {
    ...spanOf(windows),
    ...(windows.length > 1 && { windows }),
    ...(control.compulsory && { compulsory: true }),
  };
}

function groupsOf(event: TimeOEvent): RaceGroup[] {
  const numbers = new Map(event.controls.map(({ code }, index) => [code, index + 1]));
  return scoringGroups(event).map(({ name, controls: codes, bonus, countBest }) => ({
    name,
    places: codes.flatMap((code) => numbers.get(code) ?? []),
    bonus,
    countBest,
  }));
}

/** An event with courses is scored as one of them, so it must have been through `asCourse`. */
export function scoringOf(event: TimeOEvent): Scoring {
  if (event.courses?.length) throw new Error("An event with courses can be scored only as one of them.");
  const [prizes, groups] = [event.controls.map(prizeOf), groupsOf(event)];
  return {
    rules: event.rules,
    ...(groups.length > 0 && { groups }),

    prizes: [undefined, ...prizes, ...(event.finish ? [undefined] : [])],
    origin: { place: 0, time: 0, points: 0 },
    finish: event.finish ? event.controls.length + 1 : 0,
  };
}

export function raceOf(event: TimeOEvent, { codes, seconds }: LegTable): Race {
  return { ...scoringOf(event), legs: { codes, seconds } };
}

/** Whether the score is just the sum of the punches less the penalty, and no control is compulsory. */
export function isPlain({ rules, prizes, groups }: Scoring): boolean {
  if (groups?.length || rules.earlyBonusPerMinute || rules.neverNegative) return false;
  return !prizes.some((prize) => prize?.windows ?? prize?.compulsory);
}

export function hasSeparateFinish(race: Race): boolean {
  return race.finish !== 0;
}

/** `factor` times as long, rounded, and at least a second. */
export const legAtPace = (leg: Seconds, factor: number): Seconds => Math.max(1, Math.round(leg * factor));

/** The race for a runner whose every leg takes `factor` times as long. */
export function atPace(race: Race, factor: number): Race {
  if (factor === 1) return race;
  const seconds = race.legs.seconds.map((leg) => legAtPace(leg, factor));
  return { ...race, legs: { ...race.legs, seconds } };
}

/** Everything but the leg times, and but the start clock, which changes only how times are shown. */
function outline({ rules, legs, prizes, groups, origin, finish }: Race): string {
  const from = { ...origin, held: [...(origin.held ?? [])] };
  return JSON.stringify([{ ...rules, startClock: undefined }, legs.codes, prizes, groups, from, finish]);
}

/** Whether an answer for one race is an answer for the other, as after a change of name or description. */
export function isSameRace(one: Race, other: Race): boolean {
  return (
    outline(one) === outline(other) &&
    one.legs.seconds.every((seconds, leg) => seconds === other.legs.seconds[leg])
  );
}
