import { describe, expect, test } from "vitest";
import { senseCheck } from "../../../src/insight/sense/senseCheck";
import { eventAt } from "../../support/eventAt";
import { legsOf } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

const rules = { timeLimit: 3600, penaltyPerMinute: 10 };
const at = (x, y) => ({ x, y });
const ring = (count, radius) =>
  Array.from({ length: count }, (_, index) => at(radius * Math.cos(index), radius * Math.sin(index)));
const small = [at(0, 0), at(100, 200), at(200, 200), at(300, 200)];
const hourAt = (positions, changes = {}) => eventAt(positions, { rules, ...changes });
const withControls = (...changes) =>
  hourAt(small, {
    version: 2,
    controls: changes.map((change, index) => ({
      code: String(31 + index),
      points: 10,
      position: small[index + 1],
      ...change,
    })),
  });
const unplaced = (legs) =>
  twoControls({
    rules,
    start: { code: "S" },
    controls: ["31", "32"].map((code) => ({ code, points: 10 })),
    legs,
  });

/** Each warning as its kind and its places. */
const found = (event, atHand?) =>
  senseCheck(event, atHand).map(({ kind, codes }) => [kind, ...codes].join(" "));

test("says nothing of an event with no controls yet", () => {
  expect(found(hourAt([at(0, 0)], { finish: { code: "F", position: at(0, 0) } }))).toEqual([]);
});

describe("positions", () => {
  test("names one swapped row among three, with its distance", () => {
    const event = hourAt([
      { lat: 59.9, lng: 10.7 },
      { lat: 10.705, lng: 59.903 },
      { lat: 59.9, lng: 10.71 },
    ]);
    expect(senseCheck(event)).toMatchObject([
      {
        codes: ["31"],
        part: "controls",
        text: expect.stringMatching(/^31 lies [67],\d{3} km from the other/),
      },
    ]);
  });

  test.each([
    ["a far start, and only that", [at(0, 90_000), ...ring(5, 500)], ["far-places S"]],
    ["a few far together", [...ring(6, 500), at(50_000, 0), at(50_100, 0)], ["far-places 36 37"]],
    ["a wrong digit among many", [...ring(12, 400), at(3000, 0)], ["far-places 42"]],
    ["nothing of the next control of a new course", [...ring(3, 200), at(3000, 0)], []],
    ["nothing of a start outside a school yard", [at(700, 0), ...ring(12, 50)], []],
    ["degrees read as metres", [at(10.7, 59.9), at(10.71, 59.91), at(10.72, 59.9)], ["tiny-area S 31 32"]],
    ["all on one spot", [at(5, 5), at(5, 5)], ["tiny-area S 31"]],
    ["nothing of a maze", ring(8, 20), []],
    ["an absurdly wide area", [at(0, 0), at(90_000, 0), at(200_000, 0)], ["wide-area 32 S"]],
    ["most on one spot", [at(0, 0), ...Array(4).fill(at(300, 0)), at(0, 300)], ["shared-spots 31 32 33 34"]],
    ["nothing of controls entered twice", [at(0, 0), ...ring(3, 300), ...ring(3, 300)], []],
  ])("finds %s", (_, positions, expected) => expect(found(hourAt(positions))).toEqual(expected));

  test("an area that is too wide for an hour suits a day", () => {
    const positions = ring(20, 25_000);
    expect(senseCheck(hourAt(positions)).map(({ kind }) => kind)).toEqual(["wide-area"]);
    expect(found(hourAt(positions, { rules: { ...rules, timeLimit: 86_400 } }))).toEqual([]);
  });

  test("an event across the date line is sound", () => {
    expect(found(hourAt([179.998, 179.999, -179.999, -179.998].map((lng) => ({ lat: -16.8, lng }))))).toEqual(
      [],
    );
  });
});

describe("typed legs", () => {
  test("names 220 m in 90 minutes, and leads to that leg", () => {
    expect(senseCheck(hourAt(small, { legs: { S: { 31: 5400 }, 31: { 32: 3900 } } }))).toMatchObject([
      {
        text: "The leg from S to 31 is typed as 90:00 for 224 m, which is far slower than a walk. So is 1 more leg: 31 to 32.",
        leg: { from: "S", to: "31" },
      },
    ]);
  });

  test.each([
    [2, ["fast-legs S 31"]],
    [35, []],
    [1500, []],
    [null, []],
  ])("224 m typed as %s s gives %j", (seconds, expected) => {
    expect(found(hourAt(small, { legs: { S: { 31: seconds } } }))).toEqual(expected);
  });

  test("does not blame the legs of a misplaced control", () => {
    const event = hourAt([...small, at(900_000, 0)], { legs: { S: { 34: 300 } } });
    expect(found(event)).toEqual(["far-places 34"]);
  });

  test("without positions, minds most legs outlasting the limit, but not a few", () => {
    expect(found(unplaced({ S: { 31: 5400 }, 31: { 32: 3900 }, 32: { S: 7200 } }))).toEqual([
      "long-legs S 31",
    ]);
    expect(found(unplaced({ S: { 31: 300 }, 31: { 32: 3900 }, 32: { S: 300 } }))).toEqual([]);
  });
});

describe("reach", () => {
  test.each([
    [{}, ["no-leg 31 32"]],
    [{ S: { 31: 60 }, 31: { S: 60 } }, ["unreached 32"]],
    [{ S: { 31: 60, 32: 60 }, 31: { S: 60 } }, ["no-way-back 32"]],
  ])("with no positions and the legs %j finds %j", (legs, expected) => {
    expect(found(unplaced(legs))).toEqual(expected);
  });

  test("knows of a fence only where the legs are at hand", () => {
    const points = [at(280, 180), at(320, 180), at(320, 220), at(280, 220), at(280, 180)];
    const event = hourAt(small, { terrain: [{ kind: "line", speed: 0, points }] });
    expect(found(event)).toEqual([]);
    expect(senseCheck(event, { legs: legsOf(event) })).toMatchObject([
      { kind: "unreached", codes: ["33"], advice: "Look for ground that cannot be crossed." },
    ]);
  });

  test("finds a limit that reaches no control", () => {
    expect(found(hourAt(small, { rules: { ...rules, timeLimit: 90 } }))).toEqual(["out-of-reach 31"]);
  });
});

describe("windows, points and pace", () => {
  test.each([
    [[{ opens: 36_000, closes: 37_800 }, { opens: 3700 }, {}], ["late-windows 31 32"]],
    [[{ closes: 37_800 }, {}], ["late-windows 31"]],
    [[{ opens: 600 }, { opens: 36_000 }], ["late-windows 32"]],
    [[{ opens: 600 }, { opens: 3700 }], []],
    [[{ opens: 3000, closes: 36_000 }], []],
    [[{ closes: 4000 }], []],
    [[{ closes: 20 }, { closes: 40 }], ["early-windows 31 32"]],
    [[{ closes: 20 }, { closes: 400 }], []],
    [[{ points: 0 }, { points: 0 }], ["no-points 31 32"]],
    [[{ points: 0 }, {}], []],
  ])("controls with %j give %j", (changes, expected) => {
    expect(found(withControls(...changes))).toEqual(expected);
  });

  test("finds a pace of 8 seconds a kilometre", () => {
    expect(found(hourAt(small, { runner: { pace: 8 } }))).toEqual(["odd-pace"]);
  });
});

test("minds a best route that is back hours late, but not one that is minutes late", () => {
  const backAt = (finishTime) => senseCheck(hourAt(small), { best: { finishTime, points: 30, penalty: 0 } });
  expect(backAt(4500)).toEqual([]);
  expect(backAt(12_600)).toMatchObject([
    {
      part: "event",
      text: "The best route is back at 3:30:00, which is 2:30:00 past the time limit of 60:00.",
    },
  ]);
});

describe("windows, compulsory controls and bonuses", () => {
  const five = hourAt([at(0, 0), ...ring(5, 500)]);
  const codes = five.controls.map(({ code }) => code);
  const withAll = (change) => ({
    ...five,
    controls: five.controls.map((control) => ({ ...control, ...change })),
  });
  const kindsOf = (event) => senseCheck(event).map(({ kind }) => kind);
  const group = (fields) => ({ ...five, groups: [{ name: "A", controls: codes, ...fields }] });

  test.each([
    ["late-windows", withControls({ windows: [{ closes: 600 }, { opens: 18 * 3600 }] })],
    ["early-windows", withAll({ windows: [{ closes: 10 }, { opens: 20, closes: 30 }] })],
    ["all-compulsory", withAll({ compulsory: true })],
    ["late-compulsory", withControls({ compulsory: true, opens: 3700 }, { closes: 1800 })],
    ["lone-bonus", group({ controls: [codes[0]], bonus: 20 })],
    ["huge-bonus", group({ bonus: 5000 })],
    ["huge-bonus", { ...five, rules: { ...rules, earlyBonusPerMinute: 600 } }],
    ["tight-cap", group({ countBest: 1 })],
  ])("a likely slip is warned of: %s", (kind, event) => {
    expect(kindsOf(event)).toEqual([kind]);
  });

  test("points that are all in windows or bonuses, and a race to take everything, are no slip", () => {
    expect(kindsOf(withAll({ points: 0, windows: [{ closes: 900, points: 20 }, { opens: 1800 }] }))).toEqual(
      [],
    );
    expect(kindsOf({ ...withAll({ points: 0 }), groups: group({ bonus: 50 }).groups })).toEqual([]);
    expect(
      kindsOf({ ...withAll({ compulsory: true }), rules: { ...rules, earlyBonusPerMinute: 1 } }),
    ).toEqual([]);
  });
});
