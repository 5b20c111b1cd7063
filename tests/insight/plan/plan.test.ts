import { expect, test } from "vitest";
import { removePlaces, renamePlace } from "../../../src/event/edits/placeEdits";
import { timeStyleOf } from "../../../src/event/times";
import { advise } from "../../../src/insight/plan/advise";
import { personalRace, placesToPunch } from "../../../src/insight/plan/personalRace";
import { emptyPlan } from "../../../src/insight/plan/plan";
import {
  followRenaming,
  moveStop,
  setPace,
  setPercent,
  toggleAvoid,
  toggleStop,
} from "../../../src/insight/plan/planEdits";
import { changeInWords, codesOf, remarkOn } from "../../../src/insight/plan/planInWords";
import { planRows } from "../../../src/insight/plan/planRows";
import { measuredRace } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

function questionOf(options, event = twoControls()) {
  const plan = { ...emptyPlan, ...options };
  const race = personalRace(measuredRace(event), plan);
  const [stops, mustTake] = [placesToPunch(race, plan.stops), placesToPunch(race, plan.mustTake)];
  return { race, stops, mustTake, margin: 0, seconds: 10 };
}

function linesOf(options, event?) {
  const { race, stops } = questionOf(options, event);
  const style = timeStyleOf(undefined, false);
  return planRows(race, stops).map((row) => [row.code, row.arrive, row.leaveBy, remarkOn(row, style)]);
}

const review = (options, event?) => advise({ ...questionOf(options, event), wants: "review" });

test("gives the latest time to leave each stop", () => {
  // Back by 11:00 costs the same one minute: 660 − 200 = 460, 460 − 170 = 290, 290 − 180 = 110.
  expect(linesOf({ stops: ["31", "32"] })).toEqual([
    ["S", 0, 110, ""],
    ["31", 180, 290, "4:00–5:00"],
    ["32", 410, 460, ""],
    ["S", 610, undefined, "0:10 late"],
  ]);
});

test("goes round a closed leg, and says by how much a window is missed", () => {
  const lines = linesOf({ stops: ["32", "31"] });
  expect(lines.map(([code, , , remark]) => [code, remark])).toEqual([
    ["S", ""],
    ["32", ""],
    ["S", "on the way"],
    ["31", "missed by 4:40"],
    ["S", "2:10 late"],
  ]);
});

test("lists a stop that no leg leads to, and scores the rest", () => {
  const event = twoControls({ legs: { S: { 31: null, 32: 200 }, 32: { S: 200, 31: null } } });
  expect(linesOf({ stops: ["31", "32"] }, event).slice(1, 3)).toEqual([
    ["31", undefined, undefined, "no way there and on"],
    ["32", 200, 400, ""],
  ]);
});

test("waits at my own control mid-race, where it is not punched yet", async () => {
  const midRace = { code: "31", time: 200, punched: [] };
  const { wayOn } = await advise({ ...questionOf({ midRace }), wants: "way-on" });
  expect(wayOn.route.visits[0]).toMatchObject({ code: "31", arrive: 200, depart: 240, points: 20 });
  expect(wayOn.route.score).toBe(40);
});

test.each([
  [["31"], "Add 32 after 31"],
  [["32"], "Go to 31 first"],
  [["32", "31"], "Move 32 after 31"],
])("the best single change to %j is: %s", async (stops, words) => {
  const { change } = await review({ stops });
  expect(changeInWords(questionOf({}).race, change)).toBe(words);
  expect(change.route.score).toBe(40);
});

test("finds no change to the best route", async () => {
  expect((await review({ stops: ["31", "32"] })).change).toBeNull();
});

test("says what to drop at a slower pace, but never a must-take control", async () => {
  const dropped = async (mustTake) => {
    const event = twoControls({ rules: { timeLimit: 600, penaltyPerMinute: 20 } });
    const { slower } = await review({ stops: ["31", "32"], mustTake }, event);
    const { race } = questionOf({});
    return slower.map(({ route, rescue }) => [route.score, rescue && codesOf(race, rescue.drop)]);
  };
  // Back at 10:29, 10:47 and 11:24. Control 32 alone scores 30, and 31 alone 20.
  expect(await dropped([])).toEqual([
    [30, undefined],
    [30, undefined],
    [10, ["31"]],
  ]);
  expect((await dropped(["31"]))[2]).toEqual([10, ["32"]]);
});

test("a stopped search claims nothing", async () => {
  expect(await advise({ ...questionOf({}), wants: "way-on" }, { signal: AbortSignal.abort() })).toEqual({});
});

test("a control is planned or avoided, never both", () => {
  const avoided = toggleAvoid({ ...emptyPlan, stops: ["31"], mustTake: ["31"] }, "31");
  expect(avoided).toMatchObject({ stops: [], mustTake: [], avoid: ["31"] });
  expect(toggleStop(avoided, "31")).toMatchObject({ stops: ["31"], avoid: [] });
});

test("moves a stop either way", () => {
  const plan = { ...emptyPlan, stops: ["a", "b", "c"] };
  expect(moveStop(plan, "a", "c").stops).toEqual(["b", "c", "a"]);
  expect(moveStop(plan, "c", "b").stops).toEqual(["a", "c", "b"]);
});

test("reads a pace, and names the range of one that it refuses", () => {
  expect(setPercent(emptyPlan, "120 %").paceFactor).toBe(1.2);
  expect(setPace(emptyPlan, "10:00", 480).paceFactor).toBe(1.25);
  expect(() => setPercent(emptyPlan, "1,2")).toThrow("from 25% to 500%");
  expect(() => setPace(emptyPlan, "0", 480)).toThrow("from 2:00 to 40:00");
});

test("follows a renamed control, and keeps a removed one for an undo", () => {
  const event = twoControls();
  const plan = { ...emptyPlan, stops: ["31", "32"], midRace: { code: "31", time: 5, punched: ["31"] } };
  expect(followRenaming(plan, event, renamePlace(event, "31", "A"))).toMatchObject({
    stops: ["A", "32"],
    midRace: { code: "A", punched: ["A"] },
  });
  const smaller = removePlaces(event, ["31"]);
  expect(followRenaming(plan, event, smaller)).toBe(plan);
  expect(linesOf(plan, smaller).map(([code]) => code)).toEqual(["S", "32", "S"]);
});
