import { expect, test } from "vitest";
import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import { axisEnd, axisTicks } from "../../src/report/timeAxis";
import { layOutTimeline } from "../../src/report/timelineLayout";

const event: TimeOEvent = {
  ...emptyEvent("Timeline"),
  controls: [
    { code: "31", points: 10, opens: 900 },
    { code: "32", points: 10, opens: 400 },
    { code: "start", points: 10 },
    { code: "34", points: 10, closes: 60 },
  ],
};
const visit = (code: string, arrive: number, points = 0, depart = arrive) => ({
  code,
  arrive,
  depart,
  points,
  outcome: points > 0 ? "punch" : "pass",
});
const visits = [
  visit("S", 0),
  visit("32", 100),
  visit("start", 200, 10),
  visit("32", 300, 10, 400),
  visit("S", 500),
];
const codes = ({ rows }: ReturnType<typeof layOutTimeline>) => rows.map((row) => row.code);

test("rows follow the punches, and controls left out come after the finish by opening time", () => {
  expect(codes(layOutTimeline(event, visits))).toEqual(["S", "start", "32", "S", "34", "31"]);
});

test("the route passes a closed control, comes back to it and waits", () => {
  expect(layOutTimeline(event, visits).stops).toMatchObject([
    { row: 0, arrive: 0, depart: 0, kind: "start" },
    { row: 2, arrive: 100, depart: 100, kind: "pass" },
    { row: 1, arrive: 200, depart: 200, kind: "punch" },
    { row: 2, arrive: 300, depart: 400, kind: "punch" },
    { row: 3, arrive: 500, depart: 500, kind: "finish" },
  ]);
});

test("without a route there are only the windows", () => {
  expect(codes(layOutTimeline(event))).toEqual(["start", "34", "32", "31"]);
});

test("an older route skips a control that is gone", () => {
  const without = { ...event, controls: event.controls.filter(({ code }) => code !== "32") };
  expect(layOutTimeline(without, visits).stops.map((stop) => stop.arrive)).toEqual([0, 200, 500]);
});

test("held rows keep their order under a new route", () => {
  const before = layOutTimeline(event, visits);
  const after = layOutTimeline(
    event,
    [visit("S", 0), visit("31", 900, 10), visit("S", 990)],
    before.rows.map((row) => row.key),
  );
  expect(codes(after)).toEqual(codes(before));
  expect(after.stops.map((stop) => stop.row)).toEqual([0, 5, 3]);
});

test("the axis reaches a round time past the limit, a late finish and the cutoff", () => {
  expect(axisEnd(event)).toBe(3900);
  expect(axisEnd(event, 4000)).toBe(4200);
  expect(axisEnd({ ...event, rules: { ...event.rules, cutoff: 5400 } })).toBe(5700);
});

test("a window that closes days later does not squeeze the race", () => {
  expect(axisEnd({ ...event, controls: [{ code: "31", points: 10, closes: 600_000 }] })).toBe(3900);
});

test("ticks are round and leave room for their labels", () => {
  // 300 px for 65 minutes: 10 minutes would be 46 px apart, 15 minutes are 69.
  expect(axisTicks(3900, 300, 55)).toEqual([0, 900, 1800, 2700, 3600]);
});
