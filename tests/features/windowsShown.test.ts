import { expect, it } from "vitest";
import { emptyEvent } from "../../src/event/event";
import { timeStyleOf } from "../../src/event/times";
import { idleWindow } from "../../src/features/controls/idleWindow";
import { describePlace, stopsOf } from "../../src/features/map/course/describePlace";
import { lanesOf, stackRows } from "../../src/features/timeline/lanes";
import { axisEnd } from "../../src/report/timeAxis";
import { layOutTimeline } from "../../src/report/timelineLayout";
import type { Visit } from "../../src/rules/solution";

const rising = {
  code: "31",
  points: 10,
  compulsory: true,
  windows: [{}, { opens: 600, closes: 4500, points: 50 }],
};
const event = { ...emptyEvent("Shown"), controls: [rising, { code: "32", points: 20 }] };
const visit = (code: string, arrive: number, outcome: Visit["outcome"]): Visit => ({
  code,
  arrive,
  depart: arrive,
  outcome,
  points: 0,
  total: 0,
});
const visits = [
  visit("S", 0, "pass"),
  visit("31", 180, "punch"),
  visit("32", 400, "punch"),
  visit("31", 620, "punch"),
  visit("S", 800, "pass"),
];

it("the map numbers a control that is punched twice where it is last, and tells of both punches", () => {
  const stops = stopsOf(visits);
  expect(stops.get("32")?.order).toBe(1);
  const groups = [{ name: "Lake", controls: ["31", "32"] }];
  expect(
    describePlace(
      { code: "31", shape: "control", control: rising, groups, stop: stops.get("31") },
      timeStyleOf(undefined, false),
    ),
  ).toBe(
    "Control 31, 10–50 points, compulsory, group Lake, any time (10 pts), 10:00–75:00 (50 pts), punch 2, arrive 10:20, punched for less at 3:00",
  );
});

it("windows share a lane of the timeline unless they overlap or touch", () => {
  const windows = [{ closes: 600 }, { opens: 601, closes: 1200 }, { opens: 1800 }, {}];
  expect(lanesOf({ ...rising, windows }, 3600)).toEqual([0, 1, 0, 2]);
});

it("the route meets each window in its own lane, on an axis that takes in all of them", () => {
  const { laneCount, stops, windowsUsed } = stackRows(layOutTimeline(event, visits), 3600);
  expect(laneCount).toBe(5);
  expect(stops.map(({ row }) => row)).toEqual([0, 2, 1, 3, 4]);
  expect(windowsUsed.get("31")).toBe(1);
  expect(axisEnd(event)).toBe(4800);
});

it("a window that changes nothing is pointed out", () => {
  expect(idleWindow(rising)).toBeUndefined();
  expect(idleWindow({ ...rising, points: 50 })).toBe(1);
});
