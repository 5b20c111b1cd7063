import { describe, expect, test } from "vitest";
import { defaultRunnerField } from "../../../src/event/runnerField";
import { eventFromJson } from "../../../src/formats/eventJson";
import { checkCourse } from "../../../src/insight/check/checkCourse";
import { awkwardEvent, clubEvent, legTable } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { bestScore, faultsOf } from "../../support/referee";
import { linearSolver, solveEvent } from "../../support/solveEvent";
import { twoControlsJson } from "../../support/twoControls";

const check = (event, options = {}) =>
  checkCourse(measuredRace(eventFromJson(event)), { field: defaultRunnerField, linearSolver, ...options });
const withControl = (event, code, change) => ({
  ...event,
  controls: event.controls.map((control) => (control.code === code ? change(control) : control)),
});
const withRules = (event, rules) => ({ ...event, rules: { ...event.rules, ...rules } });

const huge = 1e9;
function bruteBestWith(event, code) {
  const score = bestScore(
    withControl(event, code, (control) => ({ ...control, points: control.points + huge })),
  );
  return score > huge / 2 ? score - huge : null;
}

/** Every second costs a point, and every control is worth more than any time. */
function bruteClearTime(event) {
  const rules = { timeLimit: 0, penaltyPerMinute: 0, penaltyTiers: [{ from: 0, points: 1, every: 1 }] };
  const controls = event.controls.map((control) => ({ ...control, points: huge }));
  const time = controls.length * huge - bestScore({ ...event, rules, controls });
  return time < huge / 2 ? time : null;
}

const seeds = (count) => [...Array(count).keys()];
const events = [
  ...seeds(260)
    .map(awkwardEvent)
    .filter(({ controls }) => controls.length <= 7),
  ...seeds(9).map((seed) => clubEvent({ controls: 9, minutes: 20, windowShare: (seed % 3) / 2, seed })),
];
const checks = [];
for (const event of events) checks.push({ event, found: await check(event) });
const legal = checks.filter(({ found }) => found);

describe("agrees with brute force", () => {
  test("on the best route, and on whether any is legal", () => {
    for (const { event, found } of checks)
      expect(found?.best.score ?? null, event.name).toBe(bestScore(event));
    for (const { event, found } of legal) {
      expect([found.isComplete, found.best.status, faultsOf(event, found.best)]).toEqual([
        true,
        "optimal",
        [],
      ]);
    }
  });

  test("on the best score with each control", () => {
    for (const { event, found } of legal) {
      const expected = event.controls.map(({ code }) => ({
        code,
        bestWith: bruteBestWith(event, code),
        isProven: true,
      }));
      expect(found.controls, event.name).toMatchObject(expected);
    }
  });

  test("on the shortest time to clear the course", () => {
    for (const { event, found } of legal) {
      expect(found.clearing, event.name).toMatchObject({ time: bruteClearTime(event), isProven: true });
    }
    const clearable = legal.filter(({ found }) => found.clearing.time !== null).length;
    expect(Math.min(clearable, legal.length - clearable)).toBeGreaterThan(30);
  });

  test("on which windows shape the route", () => {
    for (const { event, found } of legal) {
      const windowed = event.controls.filter(({ opens, closes }) => opens > 0 || closes !== undefined);
      expect(found.windows.map(({ code }) => code)).toEqual(windowed.map(({ code }) => code));
      for (const { code, shapesRoute, gainAtLeast, isProven } of found.windows) {
        const gain =
          bestScore(withControl(event, code, ({ points }) => ({ code, points }))) - found.best.score;
        expect([shapesRoute, gainAtLeast <= gain, isProven], event.name).toEqual([gain > 0, true, true]);
      }
    }
  });

  test("on other runners, other limits, and finishing on time", () => {
    const scoreOf = (solution) => solution?.score ?? null;
    for (const { event, found } of legal) {
      const { timeLimit: own, cutoff } = event.rules;
      const places = [event.start, ...event.controls, ...(event.finish ? [event.finish] : [])];
      expect(found.field).toHaveLength(3);
      for (const { factor, solution } of found.field) {
        const leg = (from, to) =>
          event.legs[from.code][to.code] && Math.max(1, Math.round(factor * event.legs[from.code][to.code]));
        expect(scoreOf(solution), event.name).toBe(bestScore({ ...event, legs: legTable(places, leg) }));
      }
      expect(found.limits.map(({ timeLimit }) => timeLimit)).toContain(own);
      for (const { timeLimit, solution } of found.limits) {
        const moved = withRules(event, { timeLimit, cutoff: cutoff && cutoff + timeLimit - own });
        expect(scoreOf(solution), event.name).toBe(bestScore(moved));
      }
      expect(scoreOf(found.onTime), event.name).toBe(bestScore(withRules(event, { cutoff: own })));
    }
  });
});

test("the advised points put a neglected control on the best route", async () => {
  let advised = 0;
  for (const { event, found } of legal) {
    for (const { code, bestWith, advisedPoints } of found.controls) {
      expect(advisedPoints !== undefined).toBe(bestWith !== null && bestWith < found.best.score);
      if (advisedPoints === undefined) continue;
      const { visits } = await solveEvent(
        withControl(event, code, (control) => ({ ...control, points: advisedPoints })),
      );
      expect(
        visits.filter((visit) => visit.code === code && visit.points > 0),
        event.name,
      ).toHaveLength(1);
      advised++;
    }
  }
  expect(advised).toBeGreaterThan(50);
});

test("alternatives are legal routes that run other legs", async () => {
  const event = clubEvent({ controls: 25, minutes: 50, windowShare: 0.5, seed: 4 });
  const { alternatives, best } = await check(event);
  const legsOf = ({ visits }) => {
    const codes = visits.filter(({ code, points }) => points > 0 || code === "S").map(({ code }) => code);
    return codes.slice(1).map((code, index) => [codes[index], code].sort().join());
  };
  expect(alternatives).toHaveLength(5);
  expect(alternatives[0]).toMatchObject({ behind: 0, route: { visits: best.visits } });
  alternatives.forEach(({ route, behind }, index) => {
    expect(faultsOf(event, { ...route, status: "best-found", upperBound: best.score + 1 })).toEqual([]);
    expect(behind).toBe(best.score - route.score);
    for (const other of alternatives.slice(0, index)) {
      const shared = legsOf(route).filter((leg) => legsOf(other.route).includes(leg));
      expect(shared.length).toBeLessThanOrEqual(0.6 * legsOf(route).length);
    }
  });
});

test("the two-control event, worked by hand", async () => {
  // Both controls: 31 at 3:00, wait until 4:00, 32 at 6:50, home at 10:10. On time only 32 fits: 30.
  expect(await check(twoControlsJson)).toMatchObject({
    totalPoints: 50,
    clearing: { time: 610 },
    controls: [{ bestWith: 40 }, { bestWith: 40 }],
    onTime: { score: 30 },
    windows: [{ code: "31", shapesRoute: true, gainAtLeast: 10 }],
  });
});

test("a check with no time gives a legal score for every control, and claims no proof", async () => {
  const found = await check(clubEvent({ controls: 60, minutes: 180, windowShare: 0, seed: 1 }), {
    seconds: 0,
  });
  expect([found.isComplete, found.best.status, found.controls.length]).toEqual([false, "best-found", 60]);
  expect(found.controls.filter(({ bestWith, isProven }) => bestWith === null || isProven)).toEqual([]);
});
