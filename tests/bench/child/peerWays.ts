// Fastest ways for the peer, found apart from our solver's so that the two can contradict each other.
import { replay } from "../../../src/rules/replay";

/** `seconds[from][to]` by Floyd and Warshall, never through a separate finish, and the route along them. */
export function peerWays(race) {
  const places = race.legs.codes.map((_, place) => place);
  const leg = (from, to) => (from === to ? 0 : race.legs.seconds[from * places.length + to]);
  const seconds = places.map((from) => places.map((to) => leg(from, to)));
  const firstStop = places.map(() => [...places]);
  for (const via of places.filter((place) => place === 0 || place !== race.finish)) {
    for (const from of places) {
      for (const to of places) {
        if (seconds[from][via] + seconds[via][to] >= seconds[from][to]) continue;
        seconds[from][to] = seconds[from][via] + seconds[via][to];
        firstStop[from][to] = firstStop[from][via];
      }
    }
  }

  function routeThrough(punches) {
    const stops = [{ place: 0, waits: false }];
    let at = 0;
    for (const goal of [...punches, race.finish]) {
      do {
        at = firstStop[at][goal];
        stops.push({ place: at, waits: at === goal });
      } while (at !== goal);
    }
    return replay(race, stops);
  }

  return { seconds, routeThrough };
}
