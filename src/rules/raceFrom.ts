import type { Seconds } from "../event/event";
import { isPlain, type Held, type Prize, type Race } from "./race";
import { Tally } from "./Tally";
import { spanOf, windowsOf } from "./windows";

/** The most that a control can have given by some time. */
function mostBy(prize: Prize, time: Seconds): number {
  const opened = windowsOf(prize).filter(({ opens }) => opens <= time);
  return opened.length > 0 ? spanOf(opened).points : prize.points;
}

/**
 * What is left of a race. The runner's own control may still score, unless it is among the punched. A punch that
 * `worths` does not have counts as the most that it can have been.
 */
export function raceFrom(
  race: Race,
  place: number,
  time: Seconds,
  punched: readonly number[],
  worths?: Held,
): Race {
  const tally = new Tally(race);
  for (const each of punched) {
    const prize = race.prizes[each];
    if (prize) tally.claim(each, worths?.get(each) ?? mostBy(prize, time));
  }
  const { points, held } = tally;
  const prizes = race.prizes.map((prize, each) =>
    prize && prize.points > (held.get(each) ?? -1) ? prize : undefined,
  );
  return { ...race, prizes, origin: { place, time, points, ...(!isPlain(race) && { held }) } };
}
