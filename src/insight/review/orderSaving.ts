import type { Seconds } from "../../event/event";
import type { Race } from "../../rules/race";
import { replay } from "../../rules/replay";
import { isPunch, type Visit } from "../../rules/solution";
import type { FullWindow } from "../../rules/windows";
import { tidyOrder } from "../../solver/solver";
import { runToEnd } from "../../work/work";
import { standingPunches, windowUsed } from "../punches";

/** Of the run's time. A smaller saving is within the error of the leg times. */
const leastSaving = 0.02;

/** The time that some visits' punches save in a better order that keeps their windows. `paced` is their own race. */
export function orderSaving(paced: Race, visits: readonly Visit[]): Seconds {
  const { codes } = paced.legs;
  const punches = standingPunches({ visits });
  // Each control keeps the window in which it was punched. Only the time matters, so the other rules go.
  const raceClosing = (closes: (window: FullWindow, code: string) => Seconds): Race => ({
    ...paced,
    rules: { timeLimit: 0, penaltyPerMinute: 0 },
    groups: undefined,
    prizes: paced.prizes.map((prize, place) => {
      const punch = punches.get(codes[place]);
      const window = prize && punch && windowUsed(prize, punch);
      return window && { ...window, points: window.points || 1, closes: closes(window, codes[place]) };
    }),
  });
  const stops = visits.map((visit) => ({
    place: codes.indexOf(visit.code),
    waits: punches.get(visit.code) === visit,
  }));
  const even = replay(
    raceClosing(() => Infinity),
    stops,
  );
  if (even.fault) return 0;
  // They did make each window, also where they would not have at an even pace.
  const times = new Map(even.visits.filter(isPunch).map(({ code, depart }) => [code, depart]));
  const race = raceClosing(({ closes }, code) => Math.max(closes, times.get(code) ?? 0));
  const saving = even.finishTime - runToEnd(tidyOrder(race, even.punched)).finishTime;
  return saving >= leastSaving * even.finishTime ? saving : 0;
}
