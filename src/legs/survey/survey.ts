import type { Position, TimeOEvent } from "../../event/event";
import { isLatLng, placesOf } from "../../event/places";

/** What a survey depends on. Pace, points and typed times are no part of it. */
export interface Site extends Pick<TimeOEvent, "terrain" | "heights"> {
  readonly positions: readonly Position[];
}

/** The fastest way over the ground between every two positions. Tables run `from * count + to`. */
export interface Survey {
  /** The number of each position, by its key. */
  readonly numbers: ReadonlyMap<string, number>;
  /** The metres of open ground that take as long. Infinity where there is no way. */
  readonly metres: Float64Array;
  /** Metres climbed along the way, or NaN where the heights do not say. */
  readonly ascent: Float64Array;
  /** Where each way's corners begin in `bends`. Only the way from the lower number has them. */
  readonly firstBend: Int32Array;
  /** Pairs of east and north, or of longitude and latitude. */
  readonly bends: Float64Array;
}

export const coordinatesOf = (position: Position): [number, number] =>
  isLatLng(position) ? [position.lng, position.lat] : [position.x, position.y];

// A leg table asks for each key a thousand times.
const keys = new WeakMap<Position, string>();

export function keyOf(position: Position): string {
  let key = keys.get(position);
  if (key === undefined) keys.set(position, (key = coordinatesOf(position).join()));
  return key;
}

/** Without terrain and heights every leg is a straight line. */
export function needsSurvey({ terrain, heights }: TimeOEvent): boolean {
  return heights !== undefined || (terrain?.length ?? 0) > 0;
}

export function siteOf(event: TimeOEvent): Site {
  const positions = placesOf(event).flatMap((place) => place.position ?? []);
  return { terrain: event.terrain, heights: event.heights, positions };
}

/** The corners between two positions, in order. Undefined where the survey lacks one of them. */
export function bendsBetween(survey: Survey, from: Position, to: Position): Position[] | undefined {
  const [first, last] = [survey.numbers.get(keyOf(from)), survey.numbers.get(keyOf(to))];
  if (first === undefined || last === undefined) return undefined;
  const leg = Math.min(first, last) * survey.numbers.size + Math.max(first, last);
  const bends: Position[] = [];
  for (let at = survey.firstBend[leg]; at < survey.firstBend[leg + 1]; at += 2) {
    const [east, north] = [survey.bends[at], survey.bends[at + 1]];
    bends.push(isLatLng(from) ? { lat: north, lng: east } : { x: east, y: north });
  }
  return first < last ? bends : bends.reverse();
}
