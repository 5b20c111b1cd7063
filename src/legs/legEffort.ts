import type { Place, Runner, Seconds, TimeOEvent } from "../event/event";
import { distance } from "../geo/distance";
import { keyOf, type GroundWays } from "./groundWays";

/** What a leg's estimate rests on, whether or not a time is typed. Undefined where an end has no position. */
export function legEffort(
  event: TimeOEvent,
  from: Place,
  to: Place,
  ways: GroundWays,
): LegEffort | undefined {
  if (!from.position || !to.position) return undefined;
  const endsAtControl = to !== event.start && to !== event.finish;
  const rise =
    from.height === undefined || to.height === undefined ? 0 : Math.max(0, to.height - from.height);
  const [first, last] = [ways.numbers.get(keyOf(from.position)), ways.numbers.get(keyOf(to.position))];
  if (first === undefined || last === undefined) {
    return { metres: distance(from.position, to.position), ascent: rise, endsAtControl };
  }
  const way = first * ways.numbers.size + last;
  const ascent = Number.isNaN(ways.ascent[way]) ? rise : ways.ascent[way];
  return { metres: ways.metres[way], ascent, endsAtControl };
}

/** What a runner covers on a leg. */
export interface LegEffort {
  readonly metres: number;
  readonly ascent: number;
  readonly endsAtControl: boolean;
}

export function estimateLeg(
  runner: Runner,
  { metres, ascent, endsAtControl }: LegEffort,
  factor = 1,
): Seconds {
  const running = (runner.pace * (metres + runner.climb * ascent)) / 1000;
  return Math.max(1, Math.round(factor * (running + (endsAtControl ? runner.punch : 0))));
}
