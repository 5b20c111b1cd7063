import type { PenaltyTier, Rules } from "./event";

type Penalty = Pick<Rules, "penaltyPerMinute" | "penaltyTiers">;

/** The penalty as a setter states it. */
export interface Lateness {
  /** Points a minute, until the first of `tiers`. */
  readonly rate: number;
  /** Which minutes cost that: with "full", 0:59 late is free and 1:00 costs one. */
  readonly per: "started" | "full";
  readonly tiers: readonly PenaltyTier[];
}

/** A minute that is started after these seconds is a full one counted from the limit. */
export const freeSeconds = 59;

/** The file has no field for "per full minute", and says it with a first tier. Here that is no tier. */
export function latenessOf({ penaltyPerMinute, penaltyTiers: tiers = [] }: Penalty): Lateness {
  const first = tiers.at(0);
  return penaltyPerMinute === 0 && first?.from === freeSeconds && first.every === 60
    ? { rate: first.points, per: "full", tiers: tiers.slice(1) }
    : { rate: penaltyPerMinute, per: "started", tiers };
}

/** The reverse of `latenessOf`. */
export function penaltyFor({ rate, per, tiers }: Lateness): Penalty {
  return per === "full"
    ? { penaltyPerMinute: 0, penaltyTiers: [{ from: freeSeconds, points: rate, every: 60 }, ...tiers] }
    : { penaltyPerMinute: rate, penaltyTiers: tiers.length > 0 ? tiers : undefined };
}
