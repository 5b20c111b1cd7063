import simplify from "simplify-js";
import type { Place, Position, TimeOEvent } from "../../event/event";
import { packEfforts, packLines, type Efforts, type Line } from "../../event/packedWays";
import { placesOf } from "../../event/places";
import { flattenAround } from "../../geo/flatten";
import { carriedBasisOf } from "../../legs/carriedWays";
import { covers, keyOf, legPath, siteOf, type GroundWays } from "../../legs/groundWays";

/** About 5,000 letters of a link. */
const mostBends = 1600;
/** Metres by which a carried line may stray from its way: half a millimetre on the map, or less. */
const strayMetres = { forest: 5, sprint: 1.5, street: 3 };

type Placed = Place & { readonly position: Position };

/** The shortest ways come first, as those are what routes are made of. The rest go without. */
function linesOf(
  event: TimeOEvent,
  ways: GroundWays,
  places: readonly Placed[],
  { metres }: Efforts,
): Line[] {
  const stray = strayMetres[event.ground?.style ?? "forest"];
  const lines = Array.from(metres, (length): Line => (length > 0 && length < Infinity ? undefined : []));
  const wanted = [...lines.keys()].filter((way) => !lines[way]);
  const pathOf = (from: number, to: number): Position[] =>
    legPath(event, ways, places[from].code, places[to].code);
  let room = mostBends;
  for (const way of wanted.sort((one, other) => metres[one] - metres[other])) {
    if (lines[way]) continue;
    const [from, to] = [Math.floor(way / places.length), way % places.length];
    const path = pathOf(from, to);
    const bends = simplify(path.map(flattenAround(path[0]).toMetres), stray, true).slice(1, -1);
    // Even a straight way takes some room.
    room -= Math.max(1, bends.length);
    if (room < 0) break;
    lines[way] = bends.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
    const isSameBack = pathOf(to, from).reverse().map(keyOf).join() === path.map(keyOf).join();
    if (isSameBack) lines[to * places.length + from] ??= "turned";
  }
  return lines;
}

/** The event as a link holds it: with the `ways` that were measured for it in place of its ground's grid or streets. */
export function withCarriedWays(event: TimeOEvent, ways: GroundWays): TimeOEvent {
  const { ground } = event;
  if (!ground?.grid && !ground?.streets) return event;
  const site = siteOf(event);
  if (!covers(ways, site)) throw new Error("The legs of this event have not been measured.");
  const placed = placesOf(event).filter((place): place is Placed => place.position !== undefined);
  const places = [...new Map(placed.map((place) => [keyOf(place.position), place])).values()];
  const positions = places.map(({ position }) => position);
  const numbers = positions.map((position) => ways.numbers.get(keyOf(position)) ?? NaN);
  const picked = (table: Float64Array): Float64Array =>
    Float64Array.from(numbers.flatMap((from) => numbers.map((to) => table[from * ways.numbers.size + to])));
  const efforts = { metres: picked(ways.metres), ascent: picked(ways.ascent) };
  const carried = {
    basis: carriedBasisOf(site),
    positions,
    efforts: packEfforts(efforts, positions.length),
    lines: packLines(linesOf(event, ways, places, efforts)),
  };
  return { ...event, ground: { ...ground, grid: undefined, streets: undefined, ways: carried } };
}
