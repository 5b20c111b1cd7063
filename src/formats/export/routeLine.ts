import type { Position, TimeOEvent } from "../../event/event";
import { legPath } from "../../legs/groundWays";
import type { RouteOnLegs } from "../../rules/solution";

/** The whole route as one line. Empty where it stays at the start, or passes a place that has no position. */
export function routeLine(event: TimeOEvent, { legs, route: { visits } }: RouteOnLegs): Position[] {
  const paths = visits
    .slice(1)
    .flatMap(({ code }, index) =>
      code === visits[index].code ? [] : [legPath(event, legs.ways, visits[index].code, code)],
    );
  if (paths.some((path) => path.length === 0)) return [];
  return paths.flatMap((path, index) => (index === 0 ? path : path.slice(1)));
}
