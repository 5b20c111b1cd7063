// What the punches of a route were worth, and in which windows.
import type { Seconds } from "../event/event";
import type { Prize } from "../rules/race";
import { isPunch, type ScoredRoute, type Visit } from "../rules/solution";
import { spanOf, windowsOf, type FullWindow } from "../rules/windows";

type Visits = Pick<ScoredRoute, "visits">;

/** What a punch is worth by its window, whether or not all of that counts. */
export const worthOf = ({ worth, points }: Visit): number => worth ?? points;

/** By code, the punch that stands: of two at one control, the later. */
export function standingPunches({ visits }: Visits): Map<string, Visit> {
  return new Map(visits.filter(isPunch).map((visit) => [visit.code, visit]));
}

/** The window that gave a punch its worth. Several that did so are joined. */
export function windowUsed(prize: Prize, punch: Visit): FullWindow {
  const used = windowsOf(prize).filter(
    ({ opens, closes, points }) =>
      opens <= punch.depart && closes >= punch.arrive && points >= worthOf(punch),
  );
  return spanOf(used.length > 0 ? used : [prize]);
}

/**
 * At a control with several windows, how long a runner who keeps to the plan waits, whatever their pace: for the
 * planned window, and for no later one. Undefined where there is nothing to choose.
 */
export function plannedWait(prize: Prize | undefined, visit: Visit): Seconds | undefined {
  if (!prize?.windows) return undefined;
  if (visit.depart > visit.arrive) return visit.depart;
  return isPunch(visit) ? windowUsed(prize, visit).opens : 0;
}

/** The part of a finished route's points that is for being early. */
export const earlyBonusOf = ({ visits }: Visits): number => visits.at(-1)?.bonus ?? 0;

/** By code, what each punched control is worth in the end. */
export function worthsOf(route: Visits): Map<string, number> {
  return new Map([...standingPunches(route)].map(([code, punch]) => [code, worthOf(punch)]));
}
