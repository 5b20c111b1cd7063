// Holds what `solve` and `check` answer to a release's own rules and leg times.
import { expect } from "vitest";
import { expectKept } from "./expectKept";

/** Checks the times and points of each visit, and returns the sum of the points. */
function replayedPoints(visits, controls, legs) {
  const unpunched = new Map(controls.map((control) => [control.code, control]));
  let total = 0;
  visits.forEach(({ code, arrive, depart, points }, index) => {
    const previous = visits[index - 1];
    const leg = previous && previous.code !== code ? legs[previous.code]?.[code] : 0;
    expect(leg, `the leg to ${code}`).toBeTypeOf("number");
    expect(arrive, `the arrival at ${code}`).toBe((previous?.depart ?? 0) + leg);
    expect(depart, `the departure from ${code}`).toBeGreaterThanOrEqual(arrive);
    const { opens = 0, closes = Infinity, points: worth = 0 } = unpunched.get(code) ?? {};
    const isPunched = depart >= opens && arrive <= closes && unpunched.delete(code);
    expect(points, `the points at ${code}`).toBe(isPunched ? worth : 0);
    total += points;
  });
  return total;
}

function penaltyAt(finishTime, { timeLimit, penaltyPerMinute, penaltyTiers = [] }) {
  const tiers = [{ from: 0, points: penaltyPerMinute, every: 60 }, ...penaltyTiers];
  return tiers.reduce((penalty, { from, points, every }, index) => {
    const secondsInTier = Math.min(finishTime - timeLimit, tiers[index + 1]?.from ?? Infinity) - from;
    return penalty + Math.ceil(Math.max(0, secondsInTier) / every) * points;
  }, 0);
}

/** Any equally good route will do, if it replays to the same score. */
export function expectSolutionKept({ status, score, upperBound }, now, event, legs) {
  expectKept({ status, score, upperBound }, now);
  const points = replayedPoints(now.visits, event.controls, legs);
  const last = now.visits.at(-1);
  expect([now.visits[0].code, last.code]).toEqual([event.start.code, (event.finish ?? event.start).code]);
  expect(last.arrive, "the finish time").toBeLessThanOrEqual(event.rules.cutoff ?? Infinity);
  const penalty = penaltyAt(last.arrive, event.rules);
  expectKept({ points, penalty, score: points - penalty, finishTime: last.arrive }, now);
}

/** Alternatives and `gainAtLeast` are never proven, so little more than their shape is held. */
export function expectCheckKept({ best, alternatives, ...old }, now, event, legs) {
  expectSolutionKept(best, now.best, event, legs);
  const windows = old.windows.map((window) =>
    Object.fromEntries(Object.entries(window).filter(([key]) => key !== "gainAtLeast")),
  );
  expectKept({ ...old, windows }, now);
  for (const { gainAtLeast } of now.windows) expect(gainAtLeast).toBeTypeOf("number");
  expect(now.alternatives[0]?.score, "the first alternative's score").toBe(alternatives[0]?.score);
  for (const { finishTime, codes } of now.alternatives) {
    expect(finishTime).toBeGreaterThanOrEqual(0);
    expect(codes).toBeInstanceOf(Array);
  }
}
