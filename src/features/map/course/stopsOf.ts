import type { Seconds } from "../../../event/event";
import type { Visit } from "../../../rules/solution";

/** What a route does at one place. */
export interface Stop {
  /** 1 for the first control punched. Undefined where the route only passes. */
  readonly order: number | undefined;
  readonly arrive: Seconds;
  readonly wait: Seconds;
}

/** For each place, the visit that scores, or else the last one. Setting off is no stop. */
export function stopsOf(visits: readonly Visit[]): Map<string, Stop> {
  const stops = new Map<string, Stop>();
  let punched = 0;
  for (const { code, arrive, depart, outcome } of visits.slice(1)) {
    if (stops.get(code)?.order !== undefined || arrive === 0) continue;
    stops.set(code, { order: outcome === "punch" ? ++punched : undefined, arrive, wait: depart - arrive });
  }
  return stops;
}
