import type { Seconds } from "../../event/event";
import type { Race, Scoring } from "../../rules/race";
import { isInReach, reachesOf } from "../reach";

/** Compulsory controls that no legal route punches together. */
export interface Clash {
  readonly kind: "clash";
  readonly places: readonly number[];
  /** Proven: without any one of them, the others can be punched together. */
  readonly isMinimal: boolean;
  /** What stands in the way, where that is known. With "windows" and "legs", no later cutoff would do. */
  readonly obstacle?: "cutoff" | "windows" | "legs";
}

export type NoRouteCause =
  /** It cannot be reached, or not by the cutoff. */
  | { readonly kind: "finish"; readonly earliest: Seconds }
  /** Compulsory controls, of which each cannot be punched even alone. */
  | { readonly kind: "out-of-reach"; readonly places: readonly number[] }
  | Clash;

export function compulsoryPlaces({ prizes, origin }: Scoring): number[] {
  return prizes.flatMap((prize, place) => (prize?.compulsory && !origin.held?.has(place) ? [place] : []));
}

/** What can be said at once of a race without a legal route. `whyNoRoute` narrows a clash down. */
export function plainCause(race: Race): NoRouteCause {
  const reaches = reachesOf(race);
  const earliest = reaches[race.finish].arrival;
  if (earliest === Infinity || earliest > (race.rules.cutoff ?? Infinity))
    return { kind: "finish", earliest };
  const compulsory = compulsoryPlaces(race);
  const places = compulsory.filter((place) => {
    const prize = race.prizes[place];
    return prize && !isInReach(race, prize, reaches[place]);
  });
  return places.length > 0
    ? { kind: "out-of-reach", places }
    : { kind: "clash", places: compulsory, isMinimal: compulsory.length <= 2 };
}
