import type { LatLng, Metres, Position } from "../event/event";
import { isLatLng } from "../event/places";

const equatorRadius = 6_378_137;
const eccentricitySquared = 0.00669437999014;
const radiansPerDegree = Math.PI / 180;

/** Ground metres in one degree east and one degree north at a latitude, on the WGS 84 ellipsoid. */
export function metresPerDegree(lat: number): Metres {
  const squash = 1 - eccentricitySquared * Math.sin(lat * radiansPerDegree) ** 2;
  const eastRadius = equatorRadius / Math.sqrt(squash);
  return {
    x: eastRadius * Math.cos(lat * radiansPerDegree) * radiansPerDegree,
    y: ((eastRadius * (1 - eccentricitySquared)) / squash) * radiansPerDegree,
  };
}

/** The ellipsoid taken as flat around the middle of the leg: off by under 0.01% up to 100 km. */
function groundDistance(from: LatLng, to: LatLng): number {
  const scale = metresPerDegree((from.lat + to.lat) / 2);
  const degreesEast = Math.abs(to.lng - from.lng);
  return Math.hypot(Math.min(degreesEast, 360 - degreesEast) * scale.x, (to.lat - from.lat) * scale.y);
}

/** Metres in a straight line between two positions of one kind. */
export function distance(from: Position, to: Position): number {
  if (isLatLng(from) && isLatLng(to)) return groundDistance(from, to);
  if (!isLatLng(from) && !isLatLng(to)) return Math.hypot(to.x - from.x, to.y - from.y);
  throw new Error("An event cannot mix positions in lat/lng and in metres.");
}
