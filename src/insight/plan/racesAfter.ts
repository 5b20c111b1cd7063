import type { Seconds } from "../../event/event";
import { departureFrom } from "../../rules/chooseWaits";
import type { Race } from "../../rules/race";
import { raceFrom } from "../../rules/raceFrom";
import type { Stop } from "../../rules/replay";
import { Tally } from "../../rules/Tally";
import { runPlan } from "./runPlan";

/** One way to have run the stops so far. */
interface Beginning {
  readonly time: Seconds;
  readonly tally: Tally;
}

/** Each costs a search. With more, the best way on is looked for after only this many, and is not proven. */
const mostBeginnings = 24;

function afterStop(race: Race, stop: Stop, { time: arrive, tally }: Beginning): Beginning[] {
  const windows = stop.waits ? race.prizes[stop.place]?.windows : undefined;
  const departures = windows
    ? [arrive, ...windows.map(({ opens }) => opens).filter((opens) => opens > arrive)]
    : [departureFrom(race, stop, arrive, tally)];
  const all = departures.map((time) => {
    const own = tally.copy();
    own.visit(stop.place, arrive, time);
    return { time, tally: own };
  });
  // A runner who stops to punch does so, if any window is still to come.
  const punching = all.filter((each) => each.tally.held.has(stop.place));
  return punching.length > 0 ? punching : all;
}

/** The way on may return to any control for more, so only one that is no later and has as much at each beats another. */
function unbeaten(beginnings: readonly Beginning[]): Beginning[] {
  const kept: Beginning[] = [];
  const inOrder = beginnings.toSorted(
    (one, other) => one.time - other.time || other.tally.points - one.tally.points,
  );
  for (const beginning of inOrder) {
    const beatsIt = ({ tally: { held } }: Beginning): boolean =>
      [...beginning.tally.held].every(([place, worth]) => (held.get(place) ?? -1) >= worth);
    if (!kept.some(beatsIt)) kept.push(beginning);
  }
  return kept;
}

/**
 * The race as it stands on leaving the last of these stops. Which windows it pays to wait for depends on the way
 * on, so there is one for each choice. `areAll` is false where there were too many.
 */
export function racesAfter(race: Race, stops: readonly number[]): { races: Race[]; areAll: boolean } {
  const { path, visitOf } = runPlan(race, stops);
  const last = visitOf.findLast((visit) => visit !== undefined);
  if (last === undefined) return { races: [race], areAll: true };

  const { codes, seconds } = race.legs;
  let beginnings: Beginning[] = [{ time: race.origin.time, tally: new Tally(race) }];
  let areAll = true;
  for (const [index, stop] of path.slice(0, last + 1).entries()) {
    const leg = index === 0 ? 0 : seconds[path[index - 1].place * codes.length + stop.place];
    const all = unbeaten(
      beginnings.flatMap(({ time, tally }) => afterStop(race, stop, { time: time + leg, tally })),
    );
    const stride = Math.ceil(all.length / mostBeginnings);
    beginnings = all.filter((_, each) => each % stride === 0);
    areAll &&= stride === 1;
  }
  const races = beginnings.map(({ time, tally }) =>
    raceFrom(race, path[last].place, time, tally.punched, tally.held),
  );
  return { races, areAll };
}
