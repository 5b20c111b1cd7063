import { runnerOf, type Place, type Seconds, type TimeOEvent } from "../event/event";
import { codesOf, placesOf } from "../event/places";
import { covers, cutOffCodes, siteOf, type GroundWays } from "./groundWays";
import { estimateFactor, learnedTime } from "./learned/learnedTimes";
import { estimateLeg, legEffort } from "./legEffort";

/** The time of every leg, with places numbered as in `placesOf`. */
export interface LegTable {
  readonly codes: readonly string[];
  /** At `from * codes.length + to`. Infinity where a leg is closed or does not exist. */
  readonly seconds: Float64Array;
}

/** An event's leg table, with the ways over the ground that its estimates follow. */
export interface MeasuredLegs extends LegTable {
  readonly ways: GroundWays;
  /** The places that the ground cuts off from the start. */
  readonly cutOff: ReadonlySet<string>;
}

/** A learned leg counts as "estimated", and `legSource` tells it apart. "none" is not typed and has no time. */
export type LegKind = "typed" | "closed" | "estimated" | "none";

export interface Leg {
  readonly kind: LegKind;
  /** Infinity unless the leg is typed or estimated. */
  readonly seconds: Seconds;
  /** A typed leg of which an end has moved since. */
  readonly moved: boolean;
}

/** `ways` must have been measured for this event's ground and places. */
export function buildLegTable(event: TimeOEvent, ways: GroundWays): MeasuredLegs {
  if (!covers(ways, siteOf(event))) throw new Error("The legs of this event have not been measured.");
  return provisionalLegTable(event, ways);
}

/** For showing while the legs are being measured, and never for a race: a way that is lacking counts as straight. */
export function provisionalLegTable(event: TimeOEvent, ways: GroundWays): MeasuredLegs {
  const places = placesOf(event);
  const runner = runnerOf(event);
  const seconds = new Float64Array(places.length ** 2).fill(Infinity);
  const estimate = (from: Place, to: Place): Seconds | undefined => {
    const effort = legEffort(event, from, to, ways);
    return effort && estimateLeg(runner, effort, estimateFactor(event, from.code, to.code));
  };
  places.forEach((from, row) => {
    const typedLegs = event.legs.get(from.code);
    places.forEach((to, column) => {
      if (row === column) return;
      const typed = typedLegs?.get(to.code);
      const time =
        typed === undefined ? (learnedTime(event, from.code, to.code) ?? estimate(from, to)) : typed;
      seconds[row * places.length + column] = time ?? Infinity;
    });
  });
  const cutOff = cutOffCodes(event, ways);
  // Where somebody got to, there is a way.
  for (const { to } of event.learned?.legs ?? []) cutOff.delete(to);
  return { codes: places.map((place) => place.code), seconds, ways, cutOff };
}

/** The legs of a whole event, cut down to the places of one of its courses (see `asCourse`). No time changes. */
export function legsOnCourse(legs: MeasuredLegs, course: TimeOEvent): MeasuredLegs {
  const codes = codesOf(placesOf(course));
  if (codes.length === legs.codes.length) return legs;
  const numbers = codes.map((code) => legs.codes.indexOf(code));
  const seconds = new Float64Array(codes.length ** 2);
  numbers.forEach((from, row) =>
    numbers.forEach((to, column) => {
      seconds[row * codes.length + column] = legs.seconds[from * legs.codes.length + to];
    }),
  );
  return { codes, seconds, ways: legs.ways, cutOff: new Set(codes.filter((code) => legs.cutOff.has(code))) };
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
