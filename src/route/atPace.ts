import type { Race } from "./race";

/** The race for a runner whose every leg takes `factor` times as long, rounded, and at least a second. */
export function atPace(race: Race, factor: number): Race {
  if (factor === 1) return race;
  const seconds = race.legs.seconds.map((leg) => Math.max(1, Math.round(leg * factor)));
  return { ...race, legs: { ...race.legs, seconds } };
}
