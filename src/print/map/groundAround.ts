import type { LatLng, Metres, Position } from "../../event/event";
import { isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";

/** The ground laid flat, in metres east and north of a centre. */
export interface Ground {
  readonly toMetres: (position: Position) => Metres;
  readonly toPosition: (metres: Metres) => Position;
}

const radiansPerDegree = Math.PI / 180;
const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** Keeps the distance and the direction from the centre, so that the scale holds all over a page. */
function offsetFrom(centre: LatLng, position: LatLng): Metres {
  const middle = (centre.lat + position.lat) / 2;
  const degreesEast = wrapped(position.lng - centre.lng);
  const east = Math.sign(degreesEast) * distance({ ...centre, lat: middle }, { ...position, lat: middle });
  const north = Math.sign(position.lat - centre.lat) * distance(centre, { ...centre, lat: position.lat });
  // Meridians converge: north in the middle of the way is not north at the centre.
  const turn = (degreesEast / 2) * radiansPerDegree * Math.sin(middle * radiansPerDegree);
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return { x: east * cos - north * sin, y: east * sin + north * cos };
}

/** Undoes `offsetFrom` by correcting a guess. */
function positionAt(centre: LatLng, { x, y }: Metres): LatLng {
  const metresPerDegree = 111_200;
  let { lat, lng } = centre;
  for (let round = 0; round < 12; round++) {
    const reached = offsetFrom(centre, { lat, lng });
    lng = wrapped(lng + (x - reached.x) / (metresPerDegree * Math.cos(lat * radiansPerDegree)));
    lat = Math.max(-90, Math.min(90, lat + (y - reached.y) / metresPerDegree));
  }
  return { lat, lng };
}

export function groundAround(centre: Position): Ground {
  return {
    toMetres(position) {
      if (isLatLng(centre) && isLatLng(position)) return offsetFrom(centre, position);
      if (isLatLng(centre) || isLatLng(position)) throw new Error("A map cannot mix lat/lng and metres.");
      return { x: position.x - centre.x, y: position.y - centre.y };
    },
    toPosition: (metres) =>
      isLatLng(centre) ? positionAt(centre, metres) : { x: centre.x + metres.x, y: centre.y + metres.y },
  };
}
