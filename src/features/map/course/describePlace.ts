import type { Seconds } from "../../../event/event";
import { formatDuration, type TimeStyle } from "../../../event/times";
import { counted } from "../../../report/words";
import type { Visit } from "../../../rules/solution";
import type { Shape } from "./symbolsOf";

const names: Record<Shape, string> = {
  control: "Control",
  start: "Start",
  finish: "Finish",
  "start-and-finish": "Start and finish",
};

interface Described {
  readonly code: string;
  readonly shape: Shape;
  /** Undefined for the start and the finish. */
  readonly points: number | undefined;
  readonly stop: Stop | undefined;
  readonly remark?: string;
}

/** All that a symbol and its fullest label show, in words: "Control 31, 20 points, punch 1, arrive 3:00". */
export function describePlace(
  { code, shape, points, stop, remark }: Described,
  timeStyle: TimeStyle,
): string {
  const name = `${names[shape]} ${code}`;
  if (points === undefined) return name;
  const facts = [name, counted(points, "point")];
  if (stop) {
    facts.push(stop.order === undefined ? "passed" : `punch ${stop.order}`);
    facts.push(`arrive ${timeStyle.format(stop.arrive)}`);
    if (stop.wait > 0) facts.push(`wait ${formatDuration(stop.wait)}`);
  }
  if (remark !== undefined) facts.push(remark);
  return facts.join(", ");
}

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
