import { expect, it } from "vitest";
import { setLegs } from "../../src/event/edits/legEdits";
import { emptyEvent } from "../../src/event/event";
import { controlsLeftOut, punchNumbers, routeRows } from "../../src/report/routeRows";
import { replay } from "../../src/rules/replay";
import { legsOf, measuredRace } from "../support/measured";

const codes = ["S", "31", "32", "33"];
// Every leg takes 100 s.
const event = setLegs(
  {
    ...emptyEvent("Rows"),
    rules: { timeLimit: 600, penaltyPerMinute: 10 },
    controls: [
      { code: "31", points: 20, opens: 350, closes: 400 },
      { code: "32", points: 30 },
      { code: "33", points: 40, closes: 10 },
    ],
  },
  codes.flatMap((from) => codes.filter((to) => to !== from).map((to) => ({ from, to, seconds: 100 }))),
);
const route = replay(
  measuredRace(event),
  [0, 1, 2, 1, 3, 0, 2, 0].map((place, index) => ({ place, waits: index === 3 })),
);
const rows = routeRows(event, legsOf(event), route);

it("tells punches from places that are only passed", () => {
  expect(rows.map(({ kind }) => kind)).toEqual([
    "start",
    "too-early",
    "punch",
    "punch",
    "too-late",
    "pass",
    "again",
    "finish",
  ]);
  expect(rows.map(({ total }) => total)).toEqual([0, 0, 30, 50, 50, 50, 50, 50]);
});

it("counts time to spare to the window's end, and at the finish to the limit", () => {
  expect(rows[3]).toMatchObject({ arrive: 300, wait: 50, spare: 100, leg: { from: "32", kind: "typed" } });
  expect(rows[2].spare).toBeUndefined();
  expect(rows[7]).toMatchObject({ arrive: 750, spare: -150 });
});

it("numbers the punches, and counts a control that is only passed as left out", () => {
  expect([...punchNumbers(route)]).toEqual([
    ["32", 1],
    ["31", 2],
  ]);
  expect(controlsLeftOut(event, route).map(({ code }) => code)).toEqual(["33"]);
});

it("shows no leg for staying at the start", () => {
  const stay = replay(
    measuredRace(event),
    [0, 0].map((place) => ({ place, waits: false })),
  );
  expect(routeRows(event, legsOf(event), stay).map(({ leg }) => leg)).toEqual([undefined, undefined]);
});
