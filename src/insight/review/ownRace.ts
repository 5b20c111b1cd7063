import { atPace, hasSeparateFinish, type Race } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import { replay, type Replay } from "../../rules/replay";
import { isPunch } from "../../rules/solution";

/** The race as if it had only the places of one run. It is small, so every runner can have one. */
export function ownRace(race: Race, { visits }: RecordedRun): Race {
  const { codes, seconds } = race.legs;
  const visited = new Set(visits.map(({ code }) => code));
  const places = [...codes.keys()].filter((place) => place === race.finish || visited.has(codes[place]));
  const own = new Float64Array(places.length ** 2).map(
    (_, leg) => seconds[places[Math.floor(leg / places.length)] * codes.length + places[leg % places.length]],
  );
  return {
    ...race,
    legs: { codes: places.map((place) => codes[place]), seconds: own },
    prizes: places.map((place) => race.prizes[place]),
    finish: hasSeparateFinish(race) ? places.length - 1 : 0,
  };
}

/** A run as it would have gone with every leg at one pace. `own` is its own race. */
export function evenRun(own: Race, { visits }: RecordedRun, factor: number): Replay {
  const stops = visits.map((visit) => ({ place: own.legs.codes.indexOf(visit.code), waits: isPunch(visit) }));
  return replay(atPace(own, factor), stops);
}
