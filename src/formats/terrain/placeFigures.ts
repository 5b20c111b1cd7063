import type { Position, TimeOEvent } from "../../event/event";
import { InputError } from "../../event/InputError";
import { limits } from "../../event/limits";
import { isLatLng, placesOf, positionKindOf } from "../../event/places";
import { distance } from "../../geo/distance";
import { projectionOf } from "../../geo/projections";
import { isGrid, positionFrom, type Pair } from "../import/degreesOrMetres";
import { refuseAt } from "../import/faultAt";
import type { Figures } from "./figure";

/** Its units are metres only at the equator. */
const webMercatorCodes: unknown[] = [3857, 900913, 102100];
const anotherAreaMetres = 50_000;

function checked(position: Position, { x, y }: Pair): Position {
  const isOnEarth = isLatLng(position)
    ? Math.abs(position.lat) <= 90 && Math.abs(position.lng) <= 180
    : Math.max(Math.abs(position.x), Math.abs(position.y)) <= limits.gridMetres;
  if (isOnEarth) return position;
  throw new InputError(`The point ${x}, ${y} lies off the Earth. East comes first, then north.`);
}

/** The way from a file's coordinates to the event's positions. */
export async function placerFor(
  fileName: string,
  { figures, grid }: Figures,
  event: TimeOEvent,
  onDoubt: (doubt: string) => void,
): Promise<(pair: Pair) => Position> {
  const kind = positionKindOf(event);
  const isWebMercator = webMercatorCodes.includes(grid);
  const inMetres = !isWebMercator && (grid !== undefined || isGrid(figures.map(({ rings }) => rings[0][0])));
  if (kind === "metres" && !inMetres) {
    const theirs = isWebMercator ? "Web Mercator" : "latitude and longitude";
    throw new InputError(
      `${fileName}: The file is in ${theirs}, but the event is in metres. Tie the event to the world first.`,
    );
  }
  if (typeof grid === "number" && (isWebMercator || kind === "latLng")) {
    const { toLatLng, doubt } = await projectionOf(isWebMercator ? 3857 : grid).catch((error: unknown) =>
      refuseAt(fileName, error),
    );
    if (doubt) onDoubt(doubt);
    return (pair) => checked(toLatLng(pair), pair);
  }
  if (kind === "latLng" && inMetres) {
    throw new InputError(
      `${fileName}: The file is in metres and names no grid, but the event uses latitude and longitude. Save it in WGS 84.`,
    );
  }
  return (pair) => checked(positionFrom(pair, inMetres), pair);
}

/** Refuses shapes of another area, which is also where swapped coordinates land. */
export function checkNearCourse(event: TimeOEvent, points: readonly Position[]): void {
  const here = placesOf(event).find((place) => place.position)?.position ?? event.map?.sheets[0]?.corners[0];
  const nearest = here
    ? points.reduce((least, point) => Math.min(least, distance(here, point)), Infinity)
    : 0;
  if (nearest <= anotherAreaMetres) return;
  const kilometres = Math.round(nearest / 1000).toLocaleString("en");
  throw new InputError(
    `The nearest shape lies ${kilometres} km from the course. Is the file of another area?`,
  );
}
