import type { TrackFix } from "../../event/results";
import type { TrackPoint } from "./trackPunches";

/** A long run is thinned further, so that a hundred tracks fit into an event. */
const mostFixes = 1000;
/** About 15 m of running, which is finer than a route choice. */
const leastSeconds = 5;
/** A tenth of a metre. */
const decimals = 6;

/** Between two points, as a watch may record only now and then. */
function pointAt(points: readonly TrackPoint[], time: number): TrackPoint {
  const next = points.findIndex((point) => point.time >= time);
  if (next <= 0) return { ...points[next < 0 ? points.length - 1 : 0], time };
  const [from, to] = [points[next - 1], points[next]];
  const share = (time - from.time) / (to.time - from.time);
  // Over the date line, half way between would be the other side of the world.
  const east = Math.abs(to.lng - from.lng) > 180 ? 0 : to.lng - from.lng;
  return { lat: from.lat + share * (to.lat - from.lat), lng: from.lng + share * east, time };
}

/** The part of a track from `start` to `end`, with times from `start`. The rest may lead to the runner's door. */
export function thinTrack(points: readonly TrackPoint[], start: number, end: number): TrackFix[] {
  const gap = Math.max(leastSeconds, (end - start) / (mostFixes - 2));
  const kept = [pointAt(points, start)];
  for (const point of points) {
    if (point.time < end && point.time >= kept[kept.length - 1].time + gap) kept.push(point);
  }
  return [...kept, pointAt(points, end)].map(({ lat, lng, time }) => ({
    lat: Number(lat.toFixed(decimals)),
    lng: Number(lng.toFixed(decimals)),
    time: Math.round(time - start),
  }));
}
