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

export function raceOf(event: TimeOEvent, { codes, seconds }: LegTable): Race {
  const prizes = event.controls.map(({ points, opens = 0, closes = Infinity }) => ({
    points,
    opens,
    closes,
  }));
  return {
    rules: event.rules,
    legs: { codes, seconds },
    prizes: [undefined, ...prizes, ...(event.finish ? [undefined] : [])],
    origin: { place: 0, time: 0, points: 0 },
    finish: event.finish ? event.controls.length + 1 : 0,
  };
}

export function hasSeparateFinish(race: Race): boolean {
  return race.finish !== 0;
}
