import type { Place, TimeOEvent } from "../event/event";
import { distance } from "../geo/distance";
import type { LegEffort } from "./estimateLeg";
import { keyOf, type Survey } from "./survey/survey";

/** What a leg's estimate rests on, whether or not a time is typed. Undefined where an end has no position. */
export function legEffort(
  event: TimeOEvent,
  from: Place,
  to: Place,
  survey: Survey | undefined,
): LegEffort | undefined {
  if (!from.position || !to.position) return undefined;
  const endsAtControl = to !== event.start && to !== event.finish;
  const rise =
    from.height === undefined || to.height === undefined ? 0 : Math.max(0, to.height - from.height);
  const [first, last] = [survey?.numbers.get(keyOf(from.position)), survey?.numbers.get(keyOf(to.position))];
  if (!survey || first === undefined || last === undefined) {
    return { metres: distance(from.position, to.position), ascent: rise, endsAtControl };
  }
  const way = first * survey.numbers.size + last;
  const ascent = Number.isNaN(survey.ascent[way]) ? rise : survey.ascent[way];
  return { metres: survey.metres[way], ascent, endsAtControl };
}
