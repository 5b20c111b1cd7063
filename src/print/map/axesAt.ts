import type { Matrix } from "../../formats/vector/draw/paintDrawing";
import type { Place } from "../../formats/vector/draw/Track";
import { projected, type Homography } from "../../geo/homography";
import { stepFrom } from "../../geo/plane";

/** Takes a small figure that stands at a place on the map's paper to the page. */
export function axesAt(toPage: Homography, place: Place): Matrix {
  const origin = projected(toPage, place);
  const [ahead, below] = [0, Math.PI / 2].map((turn) =>
    projected(toPage, stepFrom(place, place.angle + turn, 1)),
  );
  return [ahead.x - origin.x, ahead.y - origin.y, below.x - origin.x, below.y - origin.y, origin.x, origin.y];
}
