import type { LatLng, Place, Seconds, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { isLatLng } from "../../event/places";
import type { Punch, TrackFix } from "../../event/results";
import { metresPerDegree } from "../../geo/distance";
import type { Work } from "../../work/work";
import { checkCount } from "./found";
import { thinTrack } from "./thinTrack";

export interface TrackPoint extends LatLng {
  readonly time: number;
}

/** Room for a watch under trees, and for a map that is a little out. */
const punchMetres = 25;
/** A visit lasts until the track is this far off, so that jitter at the edge makes no second one. */
const awayMetres = 2 * punchMetres;
/** How far a track wanders while its runner stands still. */
const standingMetres = 5;

interface Moment {
  readonly time: number;
  readonly metres: number;
}

/** When a visit came nearest, and the first and last moment at about that distance. */
interface Visit {
  readonly nearest: number;
  readonly arrival: number;
  readonly departure: number;
}

function visitOf(moments: readonly Moment[]): Visit[] {
  const nearest = moments.reduce((best, it) => (it.metres < best.metres ? it : best));
  if (nearest.metres > punchMetres) return [];
  const there = moments.filter(({ metres }) => metres <= nearest.metres + standingMetres);
  return [{ nearest: nearest.time, arrival: there[0].time, departure: there[there.length - 1].time }];
}

function visitsTo({ position }: Place, points: readonly TrackPoint[]): Visit[] {
  if (!position || !isLatLng(position)) return [];
  const scale = metresPerDegree(position.lat);
  const east = ({ lng }: LatLng): number => (((lng - position.lng + 540) % 360) - 180) * scale.x;
  const north = ({ lat }: LatLng): number => (lat - position.lat) * scale.y;
  const visits: Visit[] = [];
  let moments: Moment[] = [];
  for (let index = 1; index < points.length; index++) {
    const [from, to] = [points[index - 1], points[index]];
    const [x, y] = [east(from), north(from)];
    const [dx, dy] = [east(to) - x, north(to) - y];
    // A watch may record only every few seconds, so the nearest moment can lie between two points.
    const share = Math.min(1, Math.max(0, -(x * dx + y * dy) / (dx * dx + dy * dy) || 0));
    const metres = Math.sqrt((x + share * dx) ** 2 + (y + share * dy) ** 2);
    if (metres <= awayMetres) moments.push({ time: from.time + share * (to.time - from.time), metres });
    if (moments.length > 0 && (index === points.length - 1 || Math.hypot(x + dx, y + dy) > awayMetres)) {
      visits.push(...visitOf(moments));
      moments = [];
    }
  }
  return visits;
}

interface TrackRun {
  readonly punches: Punch[];
  readonly finishTime?: Seconds;
  readonly track: TrackFix[];
  readonly notes: string[];
  readonly warnings: string[];
}

/** The run in a track, less the warm-up before it and the walk to the car after it. */
export function* runAlong(points: readonly TrackPoint[], event: TimeOEvent): Work<TrackRun> {
  const passes: { code: string; time: number }[] = [];
  for (const control of event.controls) {
    for (const { nearest } of visitsTo(control, points)) passes.push({ code: control.code, time: nearest });
    checkCount("punches", passes.length);
    yield 10 * points.length;
  }
  passes.sort((one, other) => one.time - other.time);
  if (passes.length === 0) {
    throw new InputError(
      `The track comes within ${punchMetres} m of no control, so it seems to be of another event.`,
    );
  }

  const starts = visitsTo(event.start, points).map(({ departure }) => departure);
  const first = passes.find(({ time }) => time > starts[0]);
  const start = first && starts.findLast((time) => time < first.time);
  const zero = start ?? points[0].time;
  const ends = visitsTo(event.finish ?? event.start, points).map(({ arrival }) => arrival);
  const last = passes.findLast(({ time }) => time >= zero && time < ends[ends.length - 1]);
  const finish = last && ends.find((time) => time > last.time);
  return {
    punches: passes
      .filter(({ time }) => time >= zero && time <= (finish ?? Infinity))
      .map(({ code, time }) => ({ code, time: Math.round(time - zero) })),
    finishTime: finish === undefined ? undefined : Math.round(finish - zero),
    track: thinTrack(points, zero, finish ?? points[points.length - 1].time),
    notes: [`A punch is where the track comes within ${punchMetres} m of a control, even in passing.`],
    warnings: [
      ...(start === undefined
        ? ["The track does not pass the start, so times count from its beginning."]
        : []),
      ...(finish === undefined ? ["The track does not reach the finish."] : []),
    ],
  };
}
