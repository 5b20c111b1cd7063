import type { Control, Group, Seconds } from "../../../event/event";
import { formatDuration, type TimeStyle } from "../../../event/times";
import { eachWindowOf, pointsOf } from "../../../report/controlWords";
import { punchedCodes, type Visit } from "../../../rules/solution";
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
  readonly control: Control | undefined;
  readonly groups: readonly Group[];
  readonly stop: Stop | undefined;
  readonly remark?: string;
}

/** All that a symbol and its fullest label show, in words: "Control 31, 20 points, punch 1, arrive 3:00". */
export function describePlace(
  { code, shape, control, groups, stop, remark }: Described,
  timeStyle: TimeStyle,
): string {
  const name = `${names[shape]} ${code}`;
  if (!control) return name;
  const points = pointsOf(control);
  const facts = [name, `${points} ${points === "1" ? "point" : "points"}`];
  if (control.compulsory) facts.push("compulsory");
  facts.push(...groups.map((group) => `group ${group.name}`));
  if (control.windows && remark === undefined) facts.push(...eachWindowOf(control, timeStyle));
  if (stop) {
    facts.push(stop.order === undefined ? "passed" : `punch ${stop.order}`);
    facts.push(`arrive ${timeStyle.format(stop.arrive)}`);
    if (stop.wait > 0) facts.push(`wait ${formatDuration(stop.wait)}`);
    facts.push(...stop.earlier.map((time) => `punched for less at ${timeStyle.format(time)}`));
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
  /** When it was punched before, for less. */
  readonly earlier: readonly Seconds[];
}

/** For each place, the last visit that scores, or else the last of all. Setting off is no stop. */
export function stopsOf(visits: readonly Visit[]): Map<string, Stop> {
  const stops = new Map<string, Stop>();
  const onTheWay = visits.slice(1).filter(({ arrive }) => arrive > 0);
  const punched = punchedCodes({ visits: onTheWay });
  for (const { code, arrive, depart, outcome } of onTheWay) {
    const before = stops.get(code);
    const earlier = before?.order === undefined ? [] : [...before.earlier, before.arrive + before.wait];
    if (outcome !== "punch" && earlier.length > 0) continue;
    const order = outcome === "punch" ? punched.indexOf(code) + 1 : undefined;
    stops.set(code, { order, arrive, wait: depart - arrive, earlier });
  }
  return stops;
}
