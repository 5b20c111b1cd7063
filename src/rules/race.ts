import type { Rules, Seconds, TimeOEvent } from "../event/event";
import type { LegTable } from "../legs/legTable";

/** What can be earned at a control. */
export interface Prize {
  readonly points: number;
  readonly opens: Seconds;
  /** Infinity for a control that never closes. */
  readonly closes: Seconds;
}

/** All that the rules need to score a route. Places are numbered as in the leg table. */
export interface Race {
  readonly rules: Rules;
  readonly legs: LegTable;
  /** By place. Undefined at the start, at the finish and at a control that is already punched. */
  readonly prizes: readonly (Prize | undefined)[];
  /** Where and when the route begins, and with what points: the start, 0 and 0, unless mid-race. */
  readonly origin: { readonly place: number; readonly time: Seconds; readonly points: number };
  /** Place 0, the start, unless the event has a separate finish. Reaching a separate finish ends a route. */
  readonly finish: number;
}

/** A race without its legs: what there is to earn, and by which rules. */
export function scoringOf(event: TimeOEvent): Omit<Race, "legs"> {
  const prizes = event.controls.map(({ points, opens = 0, closes = Infinity }) => ({
    points,
    opens,
    closes,
  }));
  return {
    rules: event.rules,

    prizes: [undefined, ...prizes, ...(event.finish ? [undefined] : [])],
    origin: { place: 0, time: 0, points: 0 },
    finish: event.finish ? event.controls.length + 1 : 0,
  };
}

export function raceOf(event: TimeOEvent, { codes, seconds }: LegTable): Race {
  return { ...scoringOf(event), legs: { codes, seconds } };
}

/** The points of a route that punches everything. No route has more. */
export function mostPoints({ prizes, origin }: Omit<Race, "legs">): number {
  return prizes.reduce((sum, prize) => sum + (prize?.points ?? 0), origin.points);
}

export function hasSeparateFinish(race: Race): boolean {
  return race.finish !== 0;
}

/** What is left of a race. The runner's own control may still score, unless it is among the punched. */
export function raceFrom(race: Race, place: number, time: Seconds, punched: readonly number[]): Race {
  const points = punched.reduce((sum, each) => sum + (race.prizes[each]?.points ?? 0), race.origin.points);
  const prizes = race.prizes.map((prize, each) => (punched.includes(each) ? undefined : prize));
  return { ...race, prizes, origin: { place, time, points } };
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
function outline({ rules, legs, prizes, origin, finish }: Race): string {
  return JSON.stringify([{ ...rules, startClock: undefined }, legs.codes, prizes, origin, finish]);
}

/** Whether an answer for one race is an answer for the other, as after a change of name or description. */
export function isSameRace(one: Race, other: Race): boolean {
  return (
    outline(one) === outline(other) &&
    one.legs.seconds.every((seconds, leg) => seconds === other.legs.seconds[leg])
  );
}
