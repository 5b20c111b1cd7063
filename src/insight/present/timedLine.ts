import type { Position, TimeOEvent } from "../../event/event";
import { findPlace, positionKindOf } from "../../event/places";
import type { TrackFix } from "../../event/results";
import { lengthBetween, type Point } from "../../geo/plane";
import { legPath, type GroundWays } from "../../legs/groundWays";
import type { Visit } from "../../rules/solution";

export interface TimedPoint extends Point {
  readonly time: number;
}

/** Where a runner is drawn when, in the order of time. They move evenly from each point to the next. */
export type TimedLine = readonly TimedPoint[];

interface Drawing {
  readonly event: TimeOEvent;
  readonly ways: GroundWays;
  readonly project: (position: Position) => Point;
}

/** Pixels. A track has a fix a second, and far fewer look the same. */
const finestStep = 2;

function timedAlong(line: readonly Point[], from: number, to: number): TimedPoint[] {
  let length = 0;
  const lengths = line.map((point, index) => (length += lengthBetween(line[index - 1] ?? point, point)));
  return line.map(({ x, y }, index) => ({
    x,
    y,
    time: from + ((to - from) * lengths[index]) / (length || 1),
  }));
}

/** A place with no position is passed over, so that the runner stays in sight. */
function alongLegs({ event, ways, project }: Drawing, visits: readonly Visit[]): TimedPoint[] {
  const placed = visits.filter(({ code }) => findPlace(event, code)?.position);
  return placed.flatMap((to, index) => {
    const from = placed[index - 1] ?? to;
    const line = timedAlong(legPath(event, ways, from.code, to.code).map(project), from.depart, to.arrive);
    return [...line, { ...line[line.length - 1], time: to.depart }];
  });
}

/** The fixes on both sides of a step are kept, so that a runner who stood still is seen to. */
function thinned(line: TimedLine): TimedPoint[] {
  let kept = line[0];
  return line.filter((point, index) => {
    const next = line.at(index + 1);
    const isKept = index === 0 || !next || lengthBetween(kept, next) >= finestStep;
    if (isKept) kept = point;
    return isKept;
  });
}

/** Along the GPS track for as long as there is one, and else along the legs' ways. It ends with the last visit. */
export function timedLineOf(
  drawing: Drawing,
  visits: readonly Visit[],
  track: readonly TrackFix[] = [],
): TimedLine {
  const legs = alongLegs(drawing, visits);
  const end = visits[visits.length - 1].depart;
  const fixes = track.filter(({ time }) => time >= 0 && time <= end);
  if (fixes.length < 2 || positionKindOf(drawing.event) !== "latLng") return legs;
  const [first, last] = [fixes[0].time, fixes[fixes.length - 1].time];
  const tracked = fixes.map(({ time, ...position }) => ({ ...drawing.project(position), time }));
  return [
    ...legs.filter(({ time }) => time < first),
    ...thinned(tracked),
    ...legs.filter(({ time }) => time > last),
  ];
}

function pointAt(line: TimedLine, time: number): Point {
  const next = line.findIndex((point) => point.time > time);
  if (next <= 0) return line[next === 0 ? 0 : line.length - 1];
  const [from, to] = [line[next - 1], line[next]];
  const share = (time - from.time) / (to.time - from.time);
  return { x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) };
}

/** What is run between two moments. Its last point is where the runner is at the second. */
export function runBetween(line: TimedLine, from: number, to: number): Point[] {
  if (line.length === 0) return [];
  return [pointAt(line, from), ...line.filter(({ time }) => time > from && time <= to), pointAt(line, to)];
}
