import { runnerOf, type Seconds, type TimeOEvent } from "../event/event";
import { placesOf } from "../event/places";
import { estimateLeg } from "./estimateLeg";
import { legEffort } from "./legEffort";
import { surveyOf } from "./survey/knownSurveys";
import type { Survey } from "./survey/survey";

/** The time of every leg, with places numbered as in `placesOf`. */
export interface LegTable {
  readonly codes: readonly string[];
  /** At `from * codes.length + to`. Infinity where a leg is closed or does not exist. */
  readonly seconds: Float64Array;
}

/** "none" is a leg that is not typed and cannot be estimated. */
export type LegKind = "typed" | "closed" | "estimated" | "none";

export interface Leg {
  readonly kind: LegKind;
  /** Infinity unless the leg is typed or estimated. */
  readonly seconds: Seconds;
  /** A typed leg of which an end has moved since. */
  readonly moved: boolean;
}

/** With `survey` given, a leg that it lacks counts as straight. Null stands for no survey at all. */
export function buildLegTable(event: TimeOEvent, survey: Survey | null = surveyOf(event) ?? null): LegTable {
  const places = placesOf(event);
  const runner = runnerOf(event);
  const seconds = new Float64Array(places.length ** 2).fill(Infinity);
  places.forEach((from, row) => {
    const typedLegs = event.legs.get(from.code);
    places.forEach((to, column) => {
      if (row === column) return;
      const typed = typedLegs?.get(to.code);
      if (typed !== undefined) {
        seconds[row * places.length + column] = typed ?? Infinity;
      } else {
        const effort = legEffort(event, from, to, survey ?? undefined);
        if (effort) seconds[row * places.length + column] = estimateLeg(runner, effort);
      }
    });
  });
  return { codes: places.map((place) => place.code), seconds };
}

/** A leg's time and where it comes from. `from` and `to` are place numbers. */
export function legAt(event: TimeOEvent, table: LegTable, from: number, to: number): Leg {
  const [fromCode, toCode] = [table.codes[from], table.codes[to]];
  const typed = event.legs.get(fromCode)?.get(toCode);
  const seconds = table.seconds[from * table.codes.length + to];
  if (typed === null) return { kind: "closed", seconds, moved: false };
  if (typed === undefined) return { kind: seconds < Infinity ? "estimated" : "none", seconds, moved: false };
  return { kind: "typed", seconds, moved: event.movedLegs.get(fromCode)?.has(toCode) ?? false };
}
