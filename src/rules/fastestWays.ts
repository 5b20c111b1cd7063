import type { Work } from "../work/work";
import { hasSeparateFinish, type Race } from "./race";

/** The fastest way between every two places, through any others but never through a separate finish. */
export interface FastestWays {
  readonly places: number;
  /** At `from * places + to`. Infinity where there is no way. */
  readonly seconds: Float64Array;
  /** The place to head for first. */
  readonly firstStop: Int16Array;
}

/** The fastest ways between one place and all others. */
export interface WaysAt {
  readonly seconds: Float64Array;
  /** The neighbour on the way that is nearer to that one place. */
  readonly nearer: Int16Array;
}

function shortenThrough(via: number, { places, seconds, firstStop }: FastestWays): void {
  const onward = via * places;
  for (let row = 0; row < seconds.length; row += places) {
    const toVia = seconds[row + via];
    if (toVia === Infinity) continue;
    for (let to = 0; to < places; to++) {
      if (toVia + seconds[onward + to] < seconds[row + to]) {
        seconds[row + to] = toVia + seconds[onward + to];
        firstStop[row + to] = firstStop[row + via];
      }
    }
  }
}

/** Floyd and Warshall's algorithm. */
export function* fastestWays(race: Race): Work<FastestWays> {
  const places = race.legs.codes.length;
  const seconds = race.legs.seconds.slice();
  const firstStop = new Int16Array(seconds.length);
  if (hasSeparateFinish(race)) seconds.fill(Infinity, race.finish * places, (race.finish + 1) * places);
  for (let from = 0; from < places; from++) {
    seconds[from * places + from] = 0;
    for (let to = 0; to < places; to++) firstStop[from * places + to] = to;
  }
  const ways = { places, seconds, firstStop };
  for (let via = 0; via < places; via++) {
    shortenThrough(via, ways);
    yield seconds.length;
  }
  return ways;
}

/** Dijkstra's algorithm, for answers that cannot wait for all the ways. */
export function fastestWaysAt(race: Race, place: number, direction: "from" | "to"): WaysAt {
  const places = race.legs.codes.length;
  const seconds = new Float64Array(places).fill(Infinity);
  const nearer = new Int16Array(places).fill(place);
  const isSettled = new Uint8Array(places);
  const deadEnd = hasSeparateFinish(race) ? race.finish : -1;
  seconds[place] = 0;
  for (let nearest = place; nearest >= 0;) {
    const at = nearest;
    isSettled[at] = 1;
    nearest = -1;
    for (let other = 0; other < places; other++) {
      if (isSettled[other]) continue;
      const from = direction === "from" ? at : other;
      const leg = from === deadEnd ? Infinity : race.legs.seconds[from * places + (at + other - from)];
      if (seconds[at] + leg < seconds[other]) {
        seconds[other] = seconds[at] + leg;
        nearer[other] = at;
      }
      if (seconds[other] < (nearest < 0 ? Infinity : seconds[nearest])) nearest = other;
    }
  }
  return { seconds, nearer };
}
