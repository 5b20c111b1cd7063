import { expect, test } from "vitest";
import { placesOf } from "../../src/event/places";
import { fitRunner } from "../../src/legs/fitRunner";
import { eventAt, legSeconds } from "../support/eventAt";
import { legsOf } from "../support/measured";
import { twoControls } from "../support/twoControls";

const place = (code, x, height) => ({ code, points: 10, position: { x, y: 0 }, height });
const hill = (legs) =>
  twoControls({
    start: { code: "S", position: { x: 0, y: 0 }, height: 0 },
    controls: [
      place("31", 500, 50),
      place("32", 1000, 100),
      place("33", -1000, 0),
      { code: "34", points: 10 },
    ],
    legs,
  });
const fit = (event) => fitRunner(event, legsOf(event).ways);

// At 6:00 a km and climb 10: up to 31 is 0.36 × (500 + 500) + 10 to punch, and down is 0.36 × 500.
const timed = { S: { 31: 370, 33: 370 }, 31: { S: 180 } };

test("finds the pace and climb that made the times", () => {
  expect(fit(hill(timed))).toMatchObject({
    pace: 360,
    climb: 10,
    climbDoubt: undefined,
    legCount: 3,
    miss: 0,
  });
});

test("no neighbouring figures fit scattered times better, and the worst leg comes first", () => {
  const event = hill({ S: { 31: 380, 32: 715, 33: 400 }, 31: { S: 170 }, 32: { S: 345 } });
  const { pace, climb, miss, worst } = fit(event);
  const missWith = (runner) => fit({ ...event, runner }).missNow;
  expect(missWith({ pace, climb })).toBe(miss);
  for (const [slower, steeper] of [
    [15, 0],
    [-15, 0],
    [0, 1],
    [0, -1],
    [25, -1.5],
    [-25, 1.5],
  ]) {
    expect(missWith({ pace: pace + slower, climb: climb + steeper })).toBeGreaterThan(miss);
  }
  expect(worst[0]).toMatchObject({ from: "S", to: "33", typed: 400 });
});

test.each([
  ["level", { S: { 33: 310 }, 33: { S: 300 } }],
  // Both rise 1 in 10, so with climb 8 they are 900 and 1,800 flat metres.
  ["unclear", { S: { 31: 280, 32: 550 } }],
  ["unclear", { S: { 31: 280 } }],
])("keeps the climb factor where the legs are %s", (climbDoubt, legs) => {
  expect(fit(hill(legs))).toMatchObject({ pace: 300, climb: 8, climbDoubt });
});

test("a runner who was faster uphill gets climb 0, not less", () => {
  expect(fit(hill({ S: { 31: 160 }, 31: { S: 170 } }))).toMatchObject({ pace: 320, climb: 0 });
});

test("leaves out legs that are moved, closed or not on the map", () => {
  const event = hill({ ...timed, 32: { S: 9000, 31: null, 34: 60 } });
  expect(fit({ ...event, movedLegs: new Map([["32", new Set(["S"])]]) })).toMatchObject({
    pace: 360,
    legCount: 3,
  });
  expect(fit(hill({ S: { 34: 60 } }))).toBeUndefined();
});

test("measures a leg as its estimate does: round a fence and over the heights", () => {
  const ground = {
    terrain: [
      {
        kind: "line",
        speed: 0,
        points: [
          { x: 400, y: 300 },
          { x: 400, y: -900 },
        ],
      },
    ],
    heights: { source: "", southWest: { x: -1000, y: -1000 }, spacing: 2000, rows: ["0 2000", "0 2000"] },
  };
  const event = eventAt(
    [
      { x: 0, y: 0 },
      { x: 800, y: 0 },
      { x: 0, y: 500 },
    ],
    ground,
  );
  const run = { ...event, runner: { pace: 400, climb: 6 } };
  const codes = placesOf(event).map(({ code }) => code);
  const timesFrom = (from) => codes.filter((to) => to !== from).map((to) => [to, legSeconds(run, from, to)]);
  const legs = new Map(codes.map((from) => [from, new Map(timesFrom(from))]));
  expect(fit({ ...event, legs })).toMatchObject({ pace: 400, climb: 6, miss: 0 });
});
