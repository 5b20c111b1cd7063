import type { Element } from "@xmldom/xmldom";
import type { LatLng } from "../../event/event";
import { InputError } from "../../event/InputError";
import { flattenAround } from "../../geo/flatten";
import { homography } from "../../geo/homography";
import { moveCorners, type Corners } from "../../geo/placing/corners";
import { numberFrom, optionalNumber } from "../import/fieldValues";
import { child, textOf } from "../xml/readElements";

/** The box is turned anticlockwise about its middle, on the ground and not in degrees. */
function boxCorners(box: Element): Corners {
  const [north, south, east, west] = ["north", "south", "east", "west"].map((side) =>
    numberFrom(textOf(box, side), `${side} edge`),
  );
  if (north <= south) throw new InputError("The overlay’s north edge must lie north of its south edge.");
  const angle = ((optionalNumber(textOf(box, "rotation"), "rotation") ?? 0) * Math.PI) / 180;
  const span = east < west ? east - west + 360 : east - west;
  const flat = flattenAround({ lat: (north + south) / 2, lng: west + span / 2 });
  const upright: Corners<LatLng> = [
    { lat: north, lng: west },
    { lat: north, lng: east },
    { lat: south, lng: east },
    { lat: south, lng: west },
  ];
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return moveCorners(upright, (corner) => {
    const { x, y } = flat.toMetres(corner);
    return flat.toPosition({ x: x * cos - y * sin, y: x * sin + y * cos });
  });
}

/** A quad runs anticlockwise from the picture's bottom left. */
function quadCorners(quad: Element): Corners {
  const tuples =
    textOf(quad, "coordinates")
      ?.replace(/\s*,\s*/g, ",")
      .split(/\s+/) ?? [];
  if (tuples.length < 4) throw new InputError(`The overlay needs four corners, but has ${tuples.length}.`);
  return moveCorners([tuples[3], tuples[2], tuples[1], tuples[0]], (tuple) => {
    const [lng, lat] = tuple.split(",");
    return { lat: numberFrom(lat, "latitude"), lng: numberFrom(lng, "longitude") };
  });
}

/** Where a KML GroundOverlay lies. */
export function overlayCorners(overlay: Element): Corners {
  const [quad, box] = [child(overlay, "latlonquad"), child(overlay, "latlonbox")];
  const corners = quad ? quadCorners(quad) : box && boxCorners(box);
  if (!corners) throw new InputError("The overlay has no LatLonBox or LatLonQuad to say where it lies.");
  if (
    corners.some((corner) => "lat" in corner && (Math.abs(corner.lat) > 90 || Math.abs(corner.lng) > 180))
  ) {
    throw new InputError("The overlay’s corners are not latitudes and longitudes.");
  }
  const flat = flattenAround(corners[0]);
  if (
    !homography(
      { width: 1, height: 1 },
      corners.map((corner) => flat.toMetres(corner)),
    )
  ) {
    throw new InputError("The overlay’s corners cross over, or enclose no area.");
  }
  return corners;
}
