import type { Seconds, TimeOEvent } from "../event/event";
import { windowsOf } from "../rules/windows";

const roundSteps: readonly Seconds[] = [
  1, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200,
];
const day = 86_400;

/** The smallest step that is round on a clock and at least `least`. */
export function roundStep(least: number): Seconds {
  return roundSteps.find((step) => step >= least) ?? Math.ceil(least / day) * day;
}

/**
 * Where the time axis ends: a little after the limit, the finish, the cutoff and every window's end.
 * Times far past the race are left off, as they would squeeze all the rest.
 */
export function axisEnd({ rules, controls }: TimeOEvent, finishTime: Seconds = 0): Seconds {
  const race = Math.max(rules.timeLimit, finishTime, 60);
  const marks = [
    rules.cutoff,
    ...controls.flatMap(windowsOf).flatMap(({ opens, closes }) => [opens, closes]),
  ];
  const last = Math.max(
    race,
    ...marks.filter((mark) => mark !== undefined).filter((mark) => mark <= 2 * race),
  );
  // Rounding up keeps the axis still while the finish moves by a minute or two.
  const step = roundStep(race / 12);
  return Math.ceil((last + step / 4) / step) * step;
}

/** Round moments from 0 to `end`, at least `spacing` apart on an axis that is `length` long. */
export function axisTicks(end: Seconds, length: number, spacing: number): Seconds[] {
  const step = roundStep((end * spacing) / Math.max(length, spacing));
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
}

/** How far along the axis a moment lies, from 0 to 1. */
export function shareOfAxis(moment: Seconds, end: Seconds): number {
  return Math.min(1, Math.max(0, moment / end));
}
