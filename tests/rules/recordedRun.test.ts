import { describe, expect, test } from "vitest";
import { eventFromJson } from "../../src/formats/eventJson";
import { runScorer } from "../../src/rules/recordedRun";
import { isPunch } from "../../src/rules/solution";
import { awkwardEvent, header } from "../support/cases";
import { solveEvent } from "../support/solveEvent";

const event = eventFromJson({
  ...header("Punches"),
  rules: { timeLimit: 600, penaltyPerMinute: 10, cutoff: 900 },
  start: { code: "S" },
  controls: [
    { code: "31", points: 20 },
    { code: "32", points: 30, opens: 100, closes: 200 },
  ],
});

const scored = (punches, finishTime) =>
  runScorer(event)({
    name: "A",
    status: "finished",
    finishTime,
    punches: punches.map(([code, time]) => ({ code, time })),
  });
const outcomes = ({ visits }) => visits.slice(1, -1).map(({ outcome }) => outcome);

describe("recorded punches", () => {
  test.each([
    [99, 0, "too-early"],
    [100, 30, "punch"],
    [200, 30, "punch"],
    [201, 0, "too-late"],
  ])("a punch at %i s earns %i, as both ends of a window count", (time, points, outcome) => {
    const run = scored([["32", time]], 500);
    expect([run.points, outcomes(run)]).toEqual([points, [outcome]]);
  });

  test("a control scores once, at the first punch inside its window", () => {
    const run = scored(
      [
        ["32", 50],
        ["31", 90],
        ["32", 130],
        ["31", 170],
        ["32", 199],
      ],
      500,
    );
    expect(outcomes(run)).toEqual(["too-early", "punch", "punch", "again", "again"]);
    expect(run).toMatchObject({ score: 50, punched: [1, 2] });
  });

  test.each([
    [600, 20, undefined],
    [601, 10, undefined],
    [661, 0, undefined],
    [900, -30, undefined],
    [901, -40, "after-cutoff"],
  ])("a finish at %i s leaves %i", (finishTime, score, fault) => {
    expect(scored([["31", 90]], finishTime)).toMatchObject({ score, fault, finishTime });
  });

  test("an unknown code and a punch after the finish earn nothing", () => {
    expect(
      scored(
        [
          ["99", 50],
          ["31", 501],
        ],
        500,
      ),
    ).toMatchObject({ points: 0, visits: [{ code: "S" }, { code: "S" }] });
  });

  test("a punch without a time scores only at a control that is always open", () => {
    const run = scored([["31", 150], ["32"]], 500);
    expect(run.points).toBe(20);
    expect(scored([["31"]], 500)).toMatchObject({ points: 20, visits: [{}, { isUntimed: true }, {}] });
  });

  test("a run without a finish ends at its last punch", () => {
    expect(scored([["31", 90]])).toMatchObject({
      fault: "unfinished",
      finishTime: 90,
      visits: [{}, { code: "31" }],
    });
  });

  test("the punches of a best route score what the route does, on 60 awkward events", async () => {
    let withPoints = 0;
    for (let seed = 1; seed <= 60; seed++) {
      const json = awkwardEvent(seed);
      const best = await solveEvent(json);
      if (!best) continue;
      const punches = best.visits.map(({ code, depart }) => ({ code, time: depart }));
      const run = runScorer(eventFromJson(json))({
        name: "A",
        status: "finished",
        punches,
        finishTime: best.finishTime,
      });
      expect([run.score, run.penalty, run.fault]).toEqual([best.score, best.penalty, undefined]);
      withPoints += Number(run.visits.some(isPunch));
    }
    expect(withPoints).toBeGreaterThan(30);
  });
});
