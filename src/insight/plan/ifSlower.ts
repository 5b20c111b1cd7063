import type { Replay } from "../../rules/replay";
import { isBetter } from "../../rules/solution";
import type { Work } from "../../work/work";
import { slowerBy } from "./personalRace";
import type { PlanQuestion } from "./plan";
import { effortOf, runPlan } from "./runPlan";

export interface SlowerRun {
  readonly percent: number;
  /** The plan as it stands. */
  readonly route: Replay;
  /** Undefined where no dropping was found that scores more. */
  readonly rescue?: { readonly drop: readonly number[]; readonly route: Replay };
}

interface Shortened {
  readonly stops: readonly number[];
  readonly route: Replay;
}

function* dropOne({ race, stops, mustTake }: PlanQuestion): Work<Shortened | undefined> {
  let best: Shortened | undefined;
  for (const [index, place] of stops.entries()) {
    if (mustTake.includes(place) || race.prizes[place]?.compulsory) continue;
    const fewer = stops.toSpliced(index, 1);
    const { route } = runPlan(race, fewer);
    if (!best || isBetter(route, best.route)) best = { stops: fewer, route };
    yield effortOf(stops);
  }
  return best;
}

/**
 * The plan at a slower pace, and what to drop then. It drops the stop that is missed least, again and again
 * while anything is late, as two drops may pay where one does not. That is advice, and no proof.
 */
export function* ifSlower({ race: myRace, stops, mustTake }: PlanQuestion, percent: number): Work<SlowerRun> {
  const race = slowerBy(myRace, percent);
  const { route } = runPlan(race, stops);
  const planned = runPlan(myRace, stops).route.held;
  const isLate = ({ stops: left, route: run }: Shortened): boolean =>
    !!run.fault ||
    run.penalty > 0 ||
    left.some((place) => (run.held.get(place) ?? -1) < (planned.get(place) ?? 0));
  let best: Shortened = { stops, route };
  let shorter: Shortened | undefined = best;
  while (shorter && isLate(shorter)) {
    shorter = yield* dropOne({ race, stops: shorter.stops, mustTake });
    if (shorter && !shorter.route.fault && (best.route.fault || shorter.route.score > best.route.score)) {
      best = shorter;
    }
  }
  const timesIn = (some: readonly number[], place: number): number =>
    some.filter((each) => each === place).length;
  const drop = [...new Set(stops)].filter((place) => timesIn(best.stops, place) < timesIn(stops, place));
  return { percent, route, rescue: drop.length > 0 ? { drop, route: best.route } : undefined };
}
