import { atPace, hasSeparateFinish, type Race, type RaceGroup } from "../../rules/race";
import type { RecordedRun } from "../../rules/recordedRun";
import { replay, type Replay } from "../../rules/replay";
import { isPunch } from "../../rules/solution";

/** Nobody can punch all of a group that has lost a control, so its bonus goes. */
function groupAmong(places: readonly number[], group: RaceGroup): RaceGroup {
  const kept = group.places.map((place) => places.indexOf(place)).filter((place) => place >= 0);
  return { ...group, places: kept, bonus: kept.length === group.places.length ? group.bonus : undefined };
}

/**
 * The race as if it had only the places of one run, and any that are compulsory. It is small, so every runner can
 * have one. A route scores the same in it as in the whole race.
 */
export function ownRace(race: Race, { visits }: RecordedRun): Race {
  const { codes, seconds } = race.legs;
  const visited = new Set(visits.map(({ code }) => code));
  const places = [...codes.keys()].filter(
    (place) => place === race.finish || visited.has(codes[place]) || race.prizes[place]?.compulsory,
  );
  const own = new Float64Array(places.length ** 2).map(
    (_, leg) => seconds[places[Math.floor(leg / places.length)] * codes.length + places[leg % places.length]],
  );
  return {
    ...race,
    rules: places.length === codes.length ? race.rules : { ...race.rules, earlyBonusPerMinute: undefined },
    groups: race.groups?.map((group) => groupAmong(places, group)),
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
