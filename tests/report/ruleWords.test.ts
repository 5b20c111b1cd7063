import { describe, expect, test } from "vitest";
import { timeStyleOf } from "../../src/event/times";
import { caseInWords } from "../../src/insight/present/describeStep";
import { goalsOf } from "../../src/insight/present/goals";
import { describeRunner, runnerAt, windowAt } from "../../src/insight/present/runnerAt";
import { groupInWords, pointsOf } from "../../src/report/controlWords";
import { routeRows } from "../../src/report/routeRows";
import { resultInWords, routeCells, routeNotes, windowOf } from "../../src/report/routeWords";
import { eventSummary, groupsForRunners, rulesForRunners } from "../../src/report/sheetWords";
import { measuredRace } from "../support/measured";
import { ruledEvent, runOn } from "../support/ruledEvent";

const style = timeStyleOf(undefined, false);
const withRules = (rules) => ({ ...ruledEvent, rules: { ...ruledEvent.rules, ...rules } });
const resultOf = (event, codes) => resultInWords(measuredRace(event), runOn(event, codes), style);
const rowsOf = (event, codes) => routeRows(event, measuredRace(event).legs, runOn(event, codes));
const twice = ruledEvent.controls[4];

describe("a control", () => {
  test("has all its windows in order of time, with values only where they differ", () => {
    expect(windowOf(twice, style)).toBe("until 2:00 (20 pts), 5:00–8:00 (50 pts)");
    expect(windowOf({ points: 10, windows: [{ opens: 600 }, { closes: 60 }] }, style)).toBe(
      "until 1:00, from 10:00",
    );
    expect(windowOf({ points: 10, windows: [{}, { opens: 60, points: 30 }] }, style)).toBe(
      "any time (10 pts), from 1:00 (30 pts)",
    );
    expect(windowOf({ points: 10 }, style)).toBe("");
  });

  test("has a range of points, without a value that no window gives", () => {
    expect(pointsOf(twice)).toBe("20–50");
    expect(pointsOf({ points: 10, windows: [{ closes: 60, points: 30 }] })).toBe("30");
  });
});

test.each([
  [{ controls: ["31", "32"], bonus: 40 }, "40 bonus points for punching both 31 and 32."],
  [{ controls: ["31", "32"], countBest: 1 }, "Of 31 and 32, only the best one counts."],
  [
    { controls: ["31", "32", "33"], bonus: 1, countBest: 2 },
    "1 bonus point for punching all of 31, 32 and 33. Of these, only the best 2 count.",
  ],
])("the group %j is a sentence", (group, words) => {
  expect(groupInWords({ name: "A", ...group })).toBe(words);
});

describe("a line of the route", () => {
  test("has the window that was used, and the time to spare in it", () => {
    const rows = rowsOf(ruledEvent, ["35", "31", "32", "33", "34", "35"]);
    expect(routeCells(rows[1], style)).toMatchObject({ window: "until 2:00", spare: "1:00" });
    expect(routeCells(rows[6], style)).toMatchObject({ window: "5:00–8:00", spare: "2:00" });
  });

  test("has time to spare until the control is worth less, across windows that join", () => {
    const windows = [{ closes: 100 }, { opens: 101, closes: 200, points: 30 }, { opens: 150, points: 5 }];
    const event = { ...ruledEvent, controls: ruledEvent.controls.with(4, { ...twice, windows }) };
    expect(rowsOf(event, ["35"])[1]).toMatchObject({ points: 20, spare: 140 });
  });

  test("says why a punch adds less than its worth, and what a bonus is for", () => {
    const rows = rowsOf(withRules({ earlyBonusPerMinute: 2 }), ["35", "31", "32", "33", "34", "35"]);
    expect(rows.map(routeNotes)).toEqual([
      [],
      [],
      ["Compulsory"],
      ["40 bonus for group Pair"],
      [],
      ["Worth 40, only the best one of group Either counts"],
      ["Worth 50, in place of the earlier punch"],
      ["6 bonus for finishing early"],
    ]);
  });
});

describe("a result", () => {
  test("shows the bonus apart from the punches", () => {
    expect(resultOf(ruledEvent, ["31", "32"])).toBe("30 + 40 bonus · back at 3:00");
    expect(resultOf(withRules({ timeLimit: 150 }), ["31", "32"])).toBe(
      "30 + 40 bonus − 10 late · back at 3:00",
    );
  });

  test("shows the whole penalty where the score is held at 0", () => {
    expect(resultOf(withRules({ timeLimit: 1, neverNegative: true }), ["31"])).toBe(
      "10 − 20 late, held at 0 · back at 2:00",
    );
  });

  test("names the compulsory controls that are missed", () => {
    expect(resultOf(ruledEvent, ["32"])).toBe("Misses compulsory control 31");
  });
});

describe("the rules for runners", () => {
  test("say each rule that is in force", () => {
    const event = withRules({ earlyBonusPerMinute: 2, neverNegative: true });
    expect(rulesForRunners(event, style, "Long")).toEqual([
      "Course: Long.",
      "The time limit is 10 minutes. The finish is at the start.",
      "Take any controls, in any order. Each scores once.",
      "Control 31 is compulsory: you are unplaced unless you punch it.",
      "A control with a window scores only inside it, both ends included. You may wait. Windows count from your start.",
      "A control with several windows scores the most of those in which you punch it. They do not add up.",
      "If you punch every control, each whole minute that you finish before the limit earns 2 bonus points.",
      "Finishing late costs 10 points for every started minute. Your score cannot fall below 0.",
    ]);
    expect(eventSummary(event, style)).toContain("5 controls · 160 points and an early bonus");
  });

  test("say a penalty per full minute as such", () => {
    const event = withRules({ penaltyPerMinute: 0, penaltyTiers: [{ from: 59, points: 5, every: 60 }] });
    expect(rulesForRunners(event, style).at(-1)).toBe("Finishing late costs 5 points for every full minute.");
  });

  test("number the groups where a name is too long for the map, and pass over those that score nothing", () => {
    const groups = [
      { name: "Idle", controls: ["31"] },
      { name: "The lakes in the north", controls: ["31", "35"], bonus: 5 },
    ];
    expect(groupsForRunners({ ...ruledEvent, groups })).toEqual([
      "Group G1 (The lakes in the north): 5 bonus points for punching both 31 and 35.",
      "Only a punch inside a window counts towards a bonus.",
    ]);
  });
});

describe("a presented race", () => {
  const route = runOn(ruledEvent, ["31", "32"]);

  test("opens and closes each window, with the value now", () => {
    expect([0, 121, 300, 481].map((time) => windowAt(twice, time))).toEqual([
      { state: "open", left: 1, worth: 20 },
      { state: "not-yet-open" },
      { state: "open", left: 1, worth: 50 },
      { state: "closed" },
    ]);
  });

  test("gives a bonus at the punch that earns it", () => {
    const [before, at] = [119, 120].map((time) => runnerAt(ruledEvent.rules, route, time));
    expect([before.bonus, at.bonus, at.score]).toEqual([0, 40, 70]);
    expect(describeRunner(route, at, style)).toBe("Punches 32 for 20, with a bonus of 40");
    expect([before, at].map(({ punched }) => goalsOf(ruledEvent, punched)[1].progress)).toEqual([
      "1 of 2 for +40",
      "+40",
    ]);
    expect(goalsOf(ruledEvent, before.punched)[0]).toEqual({
      name: "Compulsory",
      progress: "1 of 1",
      isMet: true,
    });
  });

  test("holds the running score at 0", () => {
    const { rules } = withRules({ timeLimit: 1, neverNegative: true });
    expect(runnerAt(rules, route, 100)).toMatchObject({ points: 10, penalty: 10, score: 0 });
  });

  test("says what is settled before the steps of the search", () => {
    expect(caseInWords(measuredRace(ruledEvent))).toContain(
      "which window each control is taken in, which bonuses are earned and which controls of a group count",
    );
    expect(
      caseInWords(measuredRace({ ...ruledEvent, groups: [], controls: ruledEvent.controls.slice(0, 4) })),
    ).toBe("");
  });
});
