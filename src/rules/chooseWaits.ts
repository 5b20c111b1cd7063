import type { Seconds } from "../event/event";
import type { Race } from "./race";
import type { Stop } from "./replay";
import { compareRoutes } from "./solution";
import { capOn, isNeeded, Tally } from "./Tally";
import { worthAt } from "./windows";

/** One way to have run the stops so far. */
interface Schedule {
  readonly time: Seconds;
  readonly tally: Tally;
  /** When it left each stop at which there was a choice. */
  readonly departures: ReadonlyMap<number, Seconds>;
}

/** Beyond this many, schedules are thinned out evenly. The result is still a true run, if perhaps not the best. */
const mostSchedules = 64;

const hasChoice = (race: Race, { place, waits, waitsUntil }: Stop): boolean =>
  waits && waitsUntil === undefined && race.prizes[place]?.windows !== undefined;

/** When the runner leaves a stop at which there is nothing to choose. */
export function departureFrom(
  race: Race,
  { place, waits, waitsUntil }: Stop,
  arrive: Seconds,
  tally: Tally,
): Seconds {
  const prize = race.prizes[place];
  return Math.max(arrive, waitsUntil ?? (prize && waits && !tally.held.has(place) ? prize.opens : 0));
}

/** Going on at once, or staying for each later window that gives more than those before it. */
function departuresFrom(race: Race, place: number, arrive: Seconds, tally: Tally): Seconds[] {
  const prize = race.prizes[place] ?? {};
  const later = (race.prizes[place]?.windows ?? [])
    .map(({ opens }) => opens)
    .filter((opens) => opens > arrive);
  const departures: Seconds[] = [];
  let most = tally.held.get(place) ?? -1;
  for (const depart of [arrive, ...later.sort((one, other) => one - other)]) {
    const worth = worthAt(prize, arrive, depart) ?? -1;
    // A runner who stops to punch does so, if any window is still to come.
    if (worth > most || (depart === arrive && most >= 0)) departures.push(depart);
    most = Math.max(most, worth);
  }
  return departures.length > 0 ? departures : [arrive];
}

/** Drops each schedule that another beats whatever follows: no later, and with no less of all that counts. */
function unbeaten(race: Race, schedules: readonly Schedule[], toCome: readonly Stop[]): Schedule[] {
  const places = [...new Set(schedules.flatMap(({ tally }) => [...tally.held.keys()]))];
  // What these add in the end depends on later punches, so their values are compared one by one.
  const unsettled = places.filter(
    (place) => capOn(race, place) ?? toCome.some((stop) => stop.place === place),
  );
  const needed = places.filter((place) => isNeeded(race, place));
  const beats = ({ tally: one }: Schedule, { tally: other }: Schedule): boolean =>
    settledIn(one) >= settledIn(other) &&
    unsettled.every((place) => (one.held.get(place) ?? -1) >= (other.held.get(place) ?? -1)) &&
    needed.every((place) => one.held.has(place) || !other.held.has(place));
  const sums = new Map(schedules.map(({ tally }) => [tally, sumOutside(tally, unsettled)]));
  const settledIn = (tally: Tally): number => sums.get(tally) ?? 0;
  const kept: Schedule[] = [];
  const inOrder = schedules.toSorted(
    (one, other) => one.time - other.time || other.tally.points - one.tally.points,
  );
  for (const schedule of inOrder) if (!kept.some((earlier) => beats(earlier, schedule))) kept.push(schedule);
  const stride = Math.ceil(kept.length / mostSchedules);
  return kept.filter((_, index) => index % stride === 0);
}

function sumOutside({ held }: Tally, places: readonly number[]): number {
  const all = [...held.values()].reduce((sum, worth) => sum + worth, 0);
  return places.reduce((sum, place) => sum - (held.get(place) ?? 0), all);
}

/** Settles which window to wait for at each stop that has several, so that the whole route scores most. */
export function chooseWaits(race: Race, stops: readonly Stop[]): readonly Stop[] {
  if (!stops.some((stop) => hasChoice(race, stop))) return stops;
  const { codes, seconds } = race.legs;
  let schedules: Schedule[] = [{ time: race.origin.time, tally: new Tally(race), departures: new Map() }];
  for (const [index, stop] of stops.entries()) {
    const from = stops[index - 1]?.place ?? race.origin.place;
    const leg = from === stop.place ? 0 : seconds[from * codes.length + stop.place];
    if (leg === Infinity) break;
    const isChoice = hasChoice(race, stop);
    schedules = schedules.flatMap(({ time, tally, departures }) => {
      const arrive = time + leg;
      const options = isChoice
        ? departuresFrom(race, stop.place, arrive, tally)
        : [departureFrom(race, stop, arrive, tally)];
      return options.map((depart) => {
        const own = options.length > 1 ? tally.copy() : tally;
        own.visit(stop.place, arrive, depart);
        return {
          time: depart,
          tally: own,
          departures: isChoice ? new Map(departures).set(index, depart) : departures,
        };
      });
    });
    if (isChoice && schedules.length > 1) schedules = unbeaten(race, schedules, stops.slice(index + 1));
  }
  const ends = schedules.map(({ time, tally, departures }) => {
    tally.finish(time);
    return { ...tally.totalsAt(time), fault: tally.faultAt(time), departures };
  });
  const [{ departures }] = ends.sort(compareRoutes);
  return stops.map((stop, index) =>
    departures.has(index) ? { ...stop, waitsUntil: departures.get(index) } : stop,
  );
}
