import type { Seconds, TimeOEvent } from "../../event/event";
import { placesOf } from "../../event/places";
import type { RunnerResult } from "../../event/results";
import { windowsOf, worthAt } from "../../rules/windows";

/** One runner's time for one leg. */
export interface Split {
  readonly runner: number;
  /** `from * places + to`, as in the leg table. */
  readonly leg: number;
  /** The logarithm of the seconds, in which a runner's own speed is something added. */
  readonly log: number;
}

/** Whoever punches this soon after a control opens has most likely been waiting there. */
const soonAfterOpening: Seconds = 30;

/** The legs that were run from punch to punch. One that may hold a wait or a visit elsewhere is left out. */
export function splitsOf(event: TimeOEvent, results: readonly RunnerResult[]): Split[] {
  const places = placesOf(event);
  const numbers = new Map(event.controls.map(({ code }, index) => [code, index + 1]));
  const finish = event.finish ? places.length - 1 : 0;
  function hasWaited(place: number, time: Seconds): boolean {
    const control = place > 0 ? event.controls.at(place - 1) : undefined;
    if (!control?.opens && !control?.windows) return false;
    // Nobody waits for a window that gives no more than the control did a moment before.
    return windowsOf(control).some(
      ({ opens, points }) =>
        opens > 0 &&
        time >= opens &&
        time <= opens + soonAfterOpening &&
        points > (worthAt(control, opens - 1) ?? -1),
    );
  }
  return results.flatMap(({ punches, finishTime, status }, runner) => {
    if (!punches) return [];
    const stops = [
      { place: 0, time: 0 },
      ...punches.map(({ code, time }) => ({ place: numbers.get(code), time })),
      // One who gave up may have come home by any way, or by car.
      { place: finish, time: status === "unfinished" || punches.length === 0 ? undefined : finishTime },
    ];
    return stops.slice(1).flatMap(({ place: to, time: arrived }, before) => {
      const { place: from, time: left } = stops[before];
      if (from === undefined || to === undefined || left === undefined || arrived === undefined) return [];
      if (from === to || arrived <= left || hasWaited(to, arrived)) return [];
      return { runner, leg: from * places.length + to, log: Math.log(arrived - left) };
    });
  });
}
