// What must hold at any size, tried on events too large for brute force.
import fc from "fast-check";
import { expect, test } from "vitest";
import { WarmStart } from "../../src/solver/solver";
import { clubEvent } from "../support/cases";
import { provenScore, solveEvent } from "../support/solveEvent";

const lateRules = [
  () => ({}),
  (timeLimit) => ({ cutoff: timeLimit }),
  (timeLimit) => ({ penaltyPerMinute: 0, cutoff: timeLimit + 217 }),
  () => ({ penaltyTiers: [{ from: 120, points: 25, every: 45 }] }),
];

/** Club events under varied rules. Some have their last control turned into a separate finish. */
const events = fc
  .record({
    controls: fc.integer({ min: 16, max: 22 }),
    windowShare: fc.constantFrom(1, 0.5, 0),
    seed: fc.nat(100_000),
    rules: fc.constantFrom(...lateRules),
    hasFinish: fc.boolean(),
  })
  .map(({ rules, hasFinish, ...shape }) => {
    const event = clubEvent({ ...shape, minutes: 2 * shape.controls });
    Object.assign(event.rules, rules(event.rules.timeLimit));
    return hasFinish ? { ...event, finish: { code: event.controls.pop().code } } : event;
  });

const someSeconds = fc.integer({ min: 1, max: 600 });

const forAll = (...parts) =>
  fc.assert(fc.asyncProperty(...parts), { seed: 1, numRuns: 12, endOnFailure: true });
const withControls = (event, change) => ({ ...event, controls: event.controls.map(change) });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value, key)]));
const withLegs = (event, change) => ({
  ...event,
  legs: mapValues(event.legs, (row, from) => mapValues(row, (leg, to) => change(leg, from, to))),
});

async function expectNoLower(eased, event) {
  expect(await provenScore(eased)).toBeGreaterThanOrEqual(await provenScore(event));
}

test("a longer limit never lowers the best score", () =>
  forAll(events, someSeconds, (event, extra) => {
    const { timeLimit, cutoff } = event.rules;
    const rules = { ...event.rules, timeLimit: timeLimit + extra, cutoff: cutoff && cutoff + extra };
    return expectNoLower({ ...event, rules }, event);
  }));

test("wider windows never lower the best score", () =>
  forAll(events, someSeconds, (event, extra) => {
    const widen = ({ opens, closes, ...control }) =>
      closes ? { ...control, opens: Math.max(0, opens - extra), closes: closes + extra } : control;
    return expectNoLower(withControls(event, widen), event);
  }));

test("faster legs from one control never lower the best score", () =>
  forAll(events, fc.nat(14), (event, index) => {
    const halve = (leg, from) => (from === event.controls[index].code ? Math.ceil(leg / 2) : leg);
    return expectNoLower(withLegs(event, halve), event);
  }));

test("closing the legs that the best route does not use keeps its score", () =>
  forAll(events, async (event) => {
    const { visits, score } = await solveEvent(event);
    const used = new Set(visits.slice(1).map((visit, index) => `${visits[index].code} ${visit.code}`));
    const closed = withLegs(event, (leg, from, to) => (used.has(`${from} ${to}`) ? leg : null));
    expect(await provenScore(closed)).toBe(score);
  }));

test("the order of the controls does not matter", () =>
  forAll(events, fc.gen(), async (event, draw) => {
    const controls = draw(fc.shuffledSubarray, event.controls, { minLength: event.controls.length });
    expect(await provenScore({ ...event, controls })).toBe(await provenScore(event));
  }));

test("scaling all points and penalties scales the best score", () =>
  forAll(events, fc.constantFrom(3, 7, 1999), async (event, factor) => {
    const scale = (item) => ({ ...item, points: item.points * factor });
    const { penaltyPerMinute, penaltyTiers } = event.rules;
    const rules = {
      ...event.rules,
      penaltyPerMinute: penaltyPerMinute * factor,
      penaltyTiers: penaltyTiers?.map(scale),
    };
    expect(await provenScore({ ...withControls(event, scale), rules })).toBe(
      factor * (await provenScore(event)),
    );
  }));

test("with no late finish, the event run backwards in time has the same best score", () =>
  forAll(events, async (drawn) => {
    const { timeLimit } = drawn.rules;
    const event = { ...drawn, rules: { timeLimit, penaltyPerMinute: 0, cutoff: timeLimit } };
    const mirror = ({ opens, closes, ...control }) =>
      closes ? { ...control, opens: timeLimit - closes, closes: timeLimit - opens } : control;
    const backwards = {
      ...withLegs(withControls(event, mirror), (_, from, to) => event.legs[to][from]),
      ...(event.finish && { start: event.finish, finish: event.start }),
    };
    expect(await provenScore(backwards)).toBe(await provenScore(event));
  }));

test("the same event gives the same route every time", () =>
  forAll(events, async (event) => {
    expect(await solveEvent(event)).toEqual(await solveEvent(event));
  }));

test("an edit that only weakens controls off the best route leaves that route as it is", () =>
  forAll(events, async (event) => {
    const { visits } = await solveEvent(event);
    const lastRoute = visits.map((visit) => visit.code);
    const edited = withControls(event, (control) =>
      lastRoute.includes(control.code) ? control : { ...control, points: control.points - 1 },
    );
    expect((await solveEvent(edited, { lastRoute })).visits).toEqual(visits);
  }));

test("what a search remembers from before an edit never changes the best score", () =>
  forAll(events, fc.nat(14), async (event, index) => {
    const { code } = event.controls[index];
    const edits = [
      withLegs(event, (leg, from, to) => (from === code || to === code ? Math.ceil(leg / 3) : leg)),
      withControls(event, (control) => (control.code === code ? { code, points: 200 } : control)),
      { ...event, controls: event.controls.toReversed(), rules: { timeLimit: 1500, penaltyPerMinute: 7 } },
    ];
    const warmStart = new WarmStart();
    const lastRoute = (await solveEvent(event, { warmStart })).visits.map((visit) => visit.code);
    for (const edited of edits) {
      expect(await provenScore(edited, { warmStart, lastRoute })).toBe(await provenScore(edited));
    }
  }));
