import { atPace, hasSeparateFinish, type Held, type Race } from "../../rules/race";
import { raceFrom } from "../../rules/raceFrom";
import type { MidRace, Plan } from "./plan";

/** The places of those codes that are controls still to be punched. */
export function placesToPunch(race: Race, codes: readonly string[]): number[] {
  return codes.map((code) => race.legs.codes.indexOf(code)).filter((place) => race.prizes[place]);
}

/** To avoid a control is never to go there, not even on the way to another. */
function avoiding(race: Race, avoided: readonly number[]): Race {
  if (avoided.length === 0) return race;
  const places = race.legs.codes.length;
  const seconds = race.legs.seconds.slice();
  for (const to of avoided) for (let from = 0; from < places; from++) seconds[from * places + to] = Infinity;
  return { ...race, legs: { ...race.legs, seconds } };
}

export function slowerBy(race: Race, percent: number): Race {
  return atPace(race, (100 + percent) / 100);
}

/** The race at my pace, without the controls that I avoid, from where I am. */
export function personalRace(race: Race, { paceFactor, avoid, midRace }: Plan): Race {
  const mine = avoiding(atPace(race, paceFactor), placesToPunch(race, avoid));
  const place = midRace ? race.legs.codes.indexOf(midRace.code) : -1;
  if (!midRace || place < 0 || (place === race.finish && hasSeparateFinish(race))) return mine;
  return raceFrom(
    mine,
    place,
    midRace.time,
    placesToPunch(race, midRace.punched),
    statedWorths(race, midRace),
  );
}

/** A value that the control no longer has is passed over. */
function statedWorths({ legs, prizes }: Race, { worths = [] }: MidRace): Held {
  const stated = worths.map(({ code, points }) => [legs.codes.indexOf(code), points] as const);
  return new Map(
    stated.filter(([place, worth]) => prizes[place]?.windows?.some(({ points }) => points === worth)),
  );
}

/** The stops still to go to in my race. A punched control's first stop is behind me, though it may have more to give. */
export function stopsAhead(mine: Race, { stops }: Plan): number[] {
  const places = placesToPunch(mine, stops);
  return places.filter((place, index) => !mine.origin.held?.has(place) || places.indexOf(place) < index);
}
