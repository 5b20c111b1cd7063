import { describe, expect, test } from "vitest";
import { compareRunner } from "../../../src/insight/review/compareRunner";
import {
  comparisonInWords,
  lossInWords,
  speedInWords,
  whyNotCompared,
} from "../../../src/report/reviewWords";
import { random } from "../../support/cases";
import { comparisonOf, reviewOf, ringEvent, runner } from "./ringEvent";

const lossesOf = ({ losses }) => losses.map(({ kind, points }) => [kind, points]);

describe("one runner beside the best route at their pace", () => {
  test("one who ran the best route has lost nothing", async () => {
    const comparison = await comparisonOf(ringEvent(), runner("a", "12345678"));
    expect(comparison).toMatchObject({ factor: 1, gap: 0, losses: [], missed: [], againstField: undefined });
    expect(comparisonInWords(comparison)).toBe("You scored 80, and no route scores more at your pace.");
  });

  test("a slower runner is held to what their own pace allows, and to the median of the field", async () => {
    const field = [runner("b", "1234"), runner("c", "8765")];
    const comparison = await comparisonOf(
      ringEvent({ rules: { penaltyPerMinute: 50 } }),
      runner("a", "12", { factor: 2 }),
      ...field,
    );
    expect(comparison).toMatchObject({ factor: 2, againstField: 2, best: { score: 20 }, gap: 0 });
    expect(speedInWords(comparison.againstField)).toBe("50% slower than the median runner");
  });

  test("controls left out with time in hand are a matter of choice", async () => {
    const comparison = await comparisonOf(ringEvent({ controls: { 7: { points: 30 } } }), runner("a", "123"));
    expect(lossesOf(comparison)).toEqual([["choice", 70]]);
    expect(comparisonInWords(comparison)).toMatch(
      /^You scored 30 of a possible 100 at your pace\. The choice of controls, with 5:00 unused, cost 70 points: the best route takes 7, \d, \d and 2 others that you left\.$/,
    );
  });

  test("a penalty is lateness, and the mistake behind it is named", async () => {
    const comparison = await comparisonOf(ringEvent(), runner("a", "12345678", { extra: { 4: 130 } }));
    expect([comparison.factor, lossesOf(comparison)]).toEqual([1, [["lateness", 30]]]);
    expect(comparisonInWords(comparison)).toBe(
      "You scored 50 of a possible 80 at your pace. Finishing 2:10 late cost 30 points, after you lost 2:10 from 3 to 4.",
    );
  });

  test("a leg far over the norm is worth what the runner scored in such a time", async () => {
    const comparison = await comparisonOf(ringEvent(), runner("a", "123", { extra: { 2: 300 } }));
    // 30 points in 600 s of running.
    expect(lossesOf(comparison)).toEqual([
      ["choice", 35],
      ["slow-legs", 15],
    ]);
    expect(comparison.legs[1]).toEqual({
      from: "1",
      to: "2",
      seconds: 400,
      norm: 100,
      isMistake: true,
      lost: 300,
    });
    expect(lossInWords(comparison.losses[1])).toEqual({
      title: "Slow legs",
      text: "You lost 5:00 from 1 to 2.",
    });
  });

  test("a control that was shut is a window missed", async () => {
    const event = ringEvent({ controls: { 7: { closes: 250 } } });
    const comparison = await comparisonOf(event, runner("a", "12345678"));
    expect(comparison.losses).toEqual([{ kind: "windows", points: 10, codes: ["7"] }]);
    expect(comparisonInWords(comparison)).toContain("Missing the window at 7 cost 10 points.");
  });

  test("a roundabout order is found, with the time that it cost", async () => {
    const comparison = await comparisonOf(ringEvent(), runner("a", "213"));
    expect(comparison.losses.find(({ kind }) => kind === "order")).toEqual({
      kind: "order",
      points: 10,
      seconds: 200,
    });
  });

  test("an order that the windows forced is no fault", async () => {
    const event = ringEvent({ controls: { 2: { closes: 200 }, 1: { opens: 250, closes: 300 } } });
    const comparison = await comparisonOf(event, runner("a", "213"));
    expect(comparison.losses.map(({ kind }) => kind)).toEqual(["choice"]);
  });

  test.each([200, 245])(
    "%i s more on the way to a control that opens 200 s late is no mistake, and no slower pace",
    async (wait) => {
      const event = ringEvent({ controls: { 2: { opens: 400 } }, rules: { timeLimit: 1200 } });
      const { factor, legs } = await comparisonOf(event, runner("a", "12345678", { extra: { 2: wait } }));
      expect([factor, legs.some(({ isMistake }) => isMistake)]).toEqual([1, false]);
    },
  );

  test("a visit to a control that the event lacks is no mistake", async () => {
    const run = runner("a", "1234", { extra: { 3: 200 } });
    const punches = run.punches.toSpliced(2, 0, { code: "99", time: 350 });
    const { legs } = await comparisonOf(ringEvent(), { ...run, punches });
    expect(legs[2]).toMatchObject({ seconds: 300, isMistake: false });
  });

  test("a route that is not proven best is called at least that", async () => {
    const comparison = await comparisonOf(ringEvent(), runner("a", "123"));
    const best = { ...comparison.best, status: "best-found", upperBound: 90 };
    expect(comparisonInWords({ ...comparison, best })).toContain("30 of at least 80");
    expect(comparisonInWords({ ...comparison, best, gap: 0 })).toContain("no better route has been found");
  });

  test("ordinary scatter is no mistake, nobody beats their own best, and the losses add up", async () => {
    const { next } = random(5);
    const event = ringEvent({ controls: { 3: { opens: 350 }, 6: { closes: 500, points: 40 } } });
    const runners = Array.from({ length: 120 }, (_, number) => {
      const route = [..."12345678"].filter(() => next() < 0.7);
      const extra = Object.fromEntries(route.map((code) => [code, Math.round(36 * next() - 16)]));
      return runner(`r${number}`, next() < 0.5 ? route : route.reverse(), { factor: 0.7 + next(), extra });
    });
    const review = await reviewOf(event, runners);
    const comparisons = review.ranking.flatMap((line) => compareRunner(event, review, line) ?? []);
    expect(comparisons.length).toBeGreaterThan(110);
    for (const { run, best, losses, legs } of comparisons) {
      expect(losses.reduce((sum, { points }) => sum + points, run.score)).toBe(best.score);
      expect(legs.filter(({ isMistake }) => isMistake)).toEqual([]);
    }
  });

  test("says why somebody has no comparison", async () => {
    const runners = [
      runner("fine", "1234"),
      runner("gave up", "123", { status: "unfinished", finishTime: undefined }),
      { name: "totals", status: "finished", official: { score: 5 } },
      runner("home", "", { finishTime: 60 }),
    ];
    const review = await reviewOf(ringEvent(), runners);
    const reasons = Object.fromEntries(
      review.ranking.map((line) => [line.result.name, whyNotCompared(review, line)]),
    );
    expect(reasons).toEqual({
      fine: undefined,
      "gave up": expect.stringContaining("did not finish"),
      totals: expect.stringContaining("no punches"),
      home: expect.stringContaining("too few split times"),
    });
    expect(review.ranking.filter((line) => compareRunner(ringEvent(), review, line))).toHaveLength(1);
  });
});

test("a lone runner's mistake is not taken for the leg's true time", async () => {
  const at = (step) => ({ x: 300 * Math.cos(0.7 * step), y: 300 * Math.sin(0.7 * step) });
  const { controls, start, ...ring } = ringEvent();
  const placed = controls.map((control, index) => ({ ...control, position: at(index + 1) }));
  const event = { ...ring, legs: new Map(), start: { ...start, position: at(0) }, controls: placed };
  const { legs } = await comparisonOf(event, runner("a", "12345678", { extra: { 4: 120 } }));
  expect(legs.filter(({ isMistake }) => isMistake).map(({ to }) => to)).toEqual(["4"]);
});
