// The search as a textbook gives it, with its traps mended: a second referee, and a yardstick for speed.
import { finishCode, penaltyAt } from "./referee";

/**
 * The best score of an event whose legs are all typed: null where there is no legal route, and undefined
 * where `seconds` were not enough. At each place it tries finishing, waiting, and every leg that leaves.
 */
export function textbookScore(event, seconds = Infinity) {
  const { rules, legs } = event;
  const controls = new Map(event.controls.map((control) => [control.code, control]));
  const allPoints = event.controls.reduce((sum, control) => sum + control.points, 0);
  const deadline = performance.now() + 1000 * seconds;
  const punched = new Set();
  let best = -Infinity;
  let steps = 0;
  let isOutOfTime = false;

  /** `passed` holds the places since the last punch. A return to one only loses time, so the search ends. */
  function arrive(at, time, points, passed) {
    if (++steps % 4096 === 0) isOutOfTime = performance.now() > deadline;
    if (isOutOfTime || time > (rules.cutoff ?? Infinity)) return;
    const penalty = penaltyAt(rules, time);
    if (allPoints - penalty <= best) return;
    if (at === finishCode(event)) best = Math.max(best, points - penalty);
    if (at === event.finish?.code) return;

    const control = punched.has(at) ? undefined : controls.get(at);
    const opens = control?.opens ?? 0;
    if (control && time <= (control.closes ?? Infinity)) {
      punched.add(at);
      leave(at, Math.max(time, opens), points + control.points, [at]);
      punched.delete(at);
      // Passing without a punch is a choice only while the window is still to open.
      if (time >= opens) return;
    }
    leave(at, time, points, [...passed, at]);
  }

  function leave(at, time, points, passed) {
    for (const [next, leg] of Object.entries(legs[at] ?? {})) {
      if (leg !== null && !passed.includes(next)) arrive(next, time + leg, points, passed);
    }
  }

  arrive(event.start.code, 0, 0, []);
  if (isOutOfTime) return undefined;
  return best === -Infinity ? null : best;
}
