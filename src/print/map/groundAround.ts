import type { LatLng, Metres, Position } from "../../event/event";
import { isLatLng } from "../../event/places";
import { distance } from "../../geo/distance";
import { flattenAround, wrapped, type Flattening } from "../../geo/flatten";

const radiansPerDegree = Math.PI / 180;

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

/** The ground laid flat, in metres east and north of a centre. */
export function groundAround(centre: Position): Flattening {
  if (!isLatLng(centre)) return flattenAround(centre);
  return {
    toMetres(position) {
      if (isLatLng(position)) return offsetFrom(centre, position);
      throw new Error("A map cannot mix lat/lng and metres.");
    },
    toPosition: (metres) => positionAt(centre, metres),
  };
}
