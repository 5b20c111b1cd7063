import { expect, test } from "vitest";
import { legAt } from "../../src/legs/legTable";
import { legsOf } from "../support/measured";
import { twoControls } from "../support/twoControls";

const hillside = {
  start: { code: "S", position: { x: 0, y: 0 }, height: 100 },
  finish: { code: "F", position: { x: 0, y: 0 } },
  controls: [
    { code: "31", points: 10, position: { x: 300, y: 400 }, height: 125 },
    { code: "32", points: 10 },
  ],
  legs: {},
};

function leg(from, to, changes = {}) {
  const event = twoControls({ ...hillside, ...changes });
  const table = legsOf(event);
  return legAt(event, table, table.codes.indexOf(from), table.codes.indexOf(to));
}

test("an estimate counts distance, climb and the punch", () => {
  // 480 × (500 + 8 × 25) / 1000 + 10
  expect(leg("S", "31")).toEqual({ kind: "estimated", seconds: 346, moved: false });
});

test("descent and an unknown height are free, and start and finish take no punch", () => {
  expect([leg("31", "S").seconds, leg("31", "F").seconds, leg("F", "31").seconds]).toEqual([240, 240, 250]);
});

test("the runner's own figures replace the defaults one by one", () => {
  // 301 × (500 + 8 × 25) / 1000 = 210.7
  expect(leg("S", "31", { runner: { pace: 301, punch: 0 } }).seconds).toBe(211);
});

test("an estimate is at least one second", () => {
  expect(leg("S", "F").seconds).toBe(1);
});

test("a typed time stands as it is, in its own direction only", () => {
  const typed = { legs: { S: { 31: 7 } }, movedLegs: { S: ["31"] } };
  expect(leg("S", "31", typed)).toEqual({ kind: "typed", seconds: 7, moved: true });
  expect(leg("31", "S", typed).kind).toBe("estimated");
});

test("a closed leg, and one to a control without a position, cannot be run", () => {
  expect(leg("S", "31", { legs: { S: { 31: null } } })).toMatchObject({ kind: "closed", seconds: Infinity });
  expect(leg("S", "32")).toMatchObject({ kind: "none", seconds: Infinity });
});
