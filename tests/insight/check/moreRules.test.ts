import { expect, test } from "vitest";
import { defaultRunnerField } from "../../../src/event/runnerField";
import { timeStyleOf } from "../../../src/event/times";
import { eventFromJson } from "../../../src/formats/eventJson";
import { checkCourse } from "../../../src/insight/check/checkCourse";
import { pointsFix } from "../../../src/insight/findings/finding";
import { findingsOf, isInspected } from "../../../src/insight/findings/findingsOf";
import { limitCurve } from "../../../src/insight/findings/limitCurve";
import { whyNeverScores } from "../../../src/insight/whyNeverScores";
import { legsOf } from "../../support/measured";
import {
  bestTaking,
  compulsoryIn,
  demandingOnly,
  mixedEvents,
  raceOfJson,
  slowed,
  withControls,
  withRules,
} from "../../support/mixedEvents";
import { bestScore, faultsOf } from "../../support/refereeV2";
import { linearSolver } from "../../support/solveEvent";

const checks = [];
for (const json of mixedEvents(160))
  checks.push({
    json,
    found: await checkCourse(raceOfJson(json), { field: defaultRunnerField, linearSolver }),
  });
const legal = checks.filter(({ found }) => found);

const factors = [1, ...defaultRunnerField.map(({ factor }) => factor)];
const scoreOf = (solution) => solution?.score ?? null;
const allCodes = ({ controls }) => controls.map(({ code }) => code);
const faultsOfRoute = (json, route) =>
  faultsOf(json, { ...route, status: "best-found", upperBound: Infinity });
const withGroup = (json, name, change) => ({
  ...json,
  groups: json.groups.map((group) => (group.name === name ? { ...group, ...change } : group)),
});

test("the check ends with the referee's best score, or agrees that no route is legal", () => {
  for (const { json, found } of checks) expect(scoreOf(found?.best), json.name).toBe(bestScore(json));
  for (const { json, found } of legal)
    expect([found.isComplete, faultsOf(json, found.best)]).toEqual([true, []]);
  expect(checks.length - legal.length).toBeGreaterThan(5);
});

test("the best score with each control and with each bonus is the referee's", () => {
  for (const { json, found } of legal) {
    const worthOf = (codes) => ({ bestWith: bestTaking(json, codes), isProven: true });
    expect(found.controls, json.name).toMatchObject(allCodes(json).map((code) => worthOf([code])));
    const bonuses = json.groups.filter(({ bonus }) => bonus);
    expect(found.bonuses, json.name).toMatchObject(bonuses.map(({ controls }) => worthOf(controls)));
  }
});

test("with the advised points or bonus, every best route takes the control or the group", () => {
  const advised = { controls: 0, bonuses: 0 };
  for (const { json, found } of legal) {
    const event = eventFromJson(json);
    found.controls.forEach(({ bestWith, advisedPoints }, index) => {
      expect(advisedPoints !== undefined).toBe(bestWith !== null && bestWith < found.best.score);
      if (advisedPoints === undefined) return;
      const { controls } = pointsFix(event.controls[index], advisedPoints).apply(event);
      // Nothing else has changed, so a route that beats the old best takes it.
      expect(bestScore({ ...json, controls }), json.name).toBeGreaterThan(found.best.score);
      advised.controls++;
    });
    for (const { name, advisedBonus: bonus } of found.bonuses.filter((each) => each.advisedBonus)) {
      expect(bestScore(withGroup(json, name, { bonus })), json.name).toBeGreaterThan(found.best.score);
      advised.bonuses++;
    }
  }
  expect(Math.min(advised.controls, advised.bonuses)).toBeGreaterThan(10);
});

test("the course can be cleared in the clearing time, as its route shows, and not a second sooner", () => {
  for (const { json, found } of legal) {
    const { time, isProven, route } = found.clearing;
    const canClearBy = (cutoff) => bestTaking(withRules(json, { cutoff }), allCodes(json)) !== null;
    expect([isProven, canClearBy(time ?? undefined)], json.name).toEqual([true, time !== null]);
    if (time === null) continue;
    expect([canClearBy(time - 1), route.finishTime], json.name).toEqual([false, time]);
    expect(faultsOfRoute(demandingOnly(withRules(json, { cutoff: time }), allCodes(json)), route)).toEqual(
      [],
    );
  }
});

test("other runners, other limits, finishing on time and nothing compulsory score as the referee says", () => {
  for (const { json, found } of legal) {
    const { timeLimit: own, cutoff } = json.rules;
    expect(found.field).toHaveLength(3);
    for (const { factor, solution, cause } of found.field) {
      expect(scoreOf(solution), json.name).toBe(bestScore(slowed(json, factor)));
      expect(cause !== undefined).toBe(solution === null);
    }
    for (const { timeLimit, solution } of found.limits) {
      const moved = withRules(json, { timeLimit, cutoff: cutoff && cutoff + timeLimit - own });
      expect(scoreOf(solution), json.name).toBe(bestScore(moved));
    }
    expect(limitCurve(found).filter(({ up }) => up < 0 || up > 1)).toEqual([]);
    expect(scoreOf(found.onTime), json.name).toBe(bestScore(withRules(json, { cutoff: own })));
    const free = compulsoryIn(json).length > 0 ? bestScore(demandingOnly(json, [])) : undefined;
    expect(found.withoutCompulsory?.score, json.name).toBe(free);
  }
});

test("windows shape the route, caps bind and the early bonus is in reach where the referee says so", () => {
  const seen = new Set();
  for (const { json, found } of legal) {
    for (const { code, shapesRoute, gainAtLeast, isProven } of found.windows) {
      const open = withControls(json, ({ code: own, points: usual, windows = [{}] }) => {
        const points = Math.max(...windows.map((window) => window.points ?? usual));
        return own === code && { points, opens: undefined, closes: undefined, windows: undefined };
      });
      const gain = bestScore(open) - found.best.score;
      expect([shapesRoute, gainAtLeast <= gain, isProven], json.name).toEqual([gain > 0, true, true]);
    }
    for (const { name, binds, isProven } of found.caps) {
      const uncapped = withGroup(json, name, { countBest: undefined });
      const gains = factors.some(
        (factor) => bestScore(slowed(uncapped, factor)) > bestScore(slowed(json, factor)),
      );
      expect([binds, isProven], json.name).toEqual([gains, true]);
      seen.add(`cap ${binds}`);
    }
    if (!json.rules.earlyBonusPerMinute) continue;
    const early = withRules(slowed(json, Math.min(...factors)), { cutoff: json.rules.timeLimit - 60 });
    const isInReach = bestTaking(early, allCodes(json)) !== null;
    expect(found.earlyBonus, json.name).toEqual({ isInReach, isProven: true });
    seen.add(`early ${isInReach}`);
  }
  expect(seen.size).toBe(4);
});

test("taking away every unused window changes no runner's best score", () => {
  const withUnused = legal.filter(({ found }) => found.unusedWindows.length > 0);
  for (const { json, found } of withUnused) {
    const isUsed = (code, index) =>
      !found.unusedWindows.some((each) => each.code === code && each.index === index);
    const pruned = withControls(json, ({ code, windows }) => ({
      windows: windows?.filter((_, index) => isUsed(code, index)),
    }));
    for (const factor of factors)
      expect(bestScore(slowed(pruned, factor)), json.name).toBe(bestScore(slowed(json, factor)));
  }
  expect(withUnused.length).toBeGreaterThan(3);
});

test("a control never scores exactly where the referee cannot punch it alone", () => {
  for (const { json } of legal) {
    const hopeless = allCodes(json).filter((code) => bestScore(demandingOnly(json, [code])) === null);
    expect([...whyNeverScores(raceOfJson(json)).keys()], json.name).toEqual(hopeless);
  }
});

test("alternatives are legal, and every finding is a whole sentence with a topic of its own", () => {
  for (const { json, found } of legal) {
    for (const { route } of found.alternatives) expect(faultsOfRoute(json, route), json.name).toEqual([]);
    const event = eventFromJson(json);
    const findings = findingsOf(event, legsOf(event), found, timeStyleOf(undefined, false));
    expect(isInspected(event, found)).toBe(true);
    expect(new Set(findings.map(({ topic, severity }) => topic + severity)).size).toBe(findings.length);
    for (const { headline, advice } of findings)
      expect(`${headline} ${advice}`, json.name).not.toMatch(/ [ ,.]|\(\)|undefined|NaN|Infinity/);
  }
});
