import { describe, expect, test } from "vitest";
import { timeStyleOf } from "../../../src/event/times";
import { partOfLine } from "../../../src/geo/plane";
import {
  countOpen,
  describeRunner,
  momentsOf,
  runnerAt,
  windowAt,
} from "../../../src/insight/present/runnerAt";
import { replay } from "../../../src/rules/replay";
import { measuredRace } from "../../support/measured";
import { twoControls } from "../../support/twoControls";

const event = twoControls();
const race = measuredRace(event);
const run = (places, inRace = race) =>
  replay(
    inRace,
    places.map((place) => ({ place, waits: true })),
  );
// 31 at 3:00 and a wait until 4:00, 32 at 6:50, back at 10:10.
const best = run([0, 1, 2, 0]);
const words = (route, time) =>
  describeRunner(route, runnerAt(event.rules, route, time), timeStyleOf(undefined, false));

describe("the runner", () => {
  test.each([
    [0, 0, 0, 0, "At the start"],
    [90, 0, 0.5, 0, "Running to 31"],
    [180, 1, 0, 0, "Waiting at 31 until 4:00"],
    [239.9, 1, 0, 0, "Waiting at 31 until 4:00"],
    [240, 1, 0, 20, "Punches 31 for 20"],
    [325, 1, 0.5, 20, "Running to 32"],
    [410, 2, 0, 50, "Punches 32 for 30"],
    [600, 2, 0.95, 50, "Running to the finish"],
    [601, 2, 0.955, 40, "Running to the finish"],
    [610, 3, 0, 40, "Finished at 10:10"],
    [9000, 3, 0, 40, "Finished at 10:10"],
  ])("at %s s is past visit %s by %s with a score of %s: %s", (time, reached, share, score, text) => {
    expect(runnerAt(event.rules, best, time)).toMatchObject({ reached, share, score });
    expect(words(best, time)).toBe(text);
  });

  test("earns nothing at a control that has closed", () => {
    const late = run([0, 1, 0], {
      ...race,
      prizes: race.prizes.with(1, { points: 20, opens: 0, closes: 60 }),
    });
    expect(words(late, 100)).toBe("Running by way of 31");
    expect(runnerAt(event.rules, late, 200)).toMatchObject({ score: 0, punched: new Set() });
  });

  test("who stays at the start has finished at once", () => {
    expect(words(run([0, 0]), 0)).toBe("Stays at the start");
  });

  test("who joins mid-race stands there with the points in hand until then", () => {
    const route = run([2, 0], { ...race, prizes: [], origin: { place: 2, time: 300, points: 30 } });
    expect(runnerAt(event.rules, route, 100)).toMatchObject({ share: 0, score: 30 });
    expect(words(route, 100)).toBe("At 32 from 5:00");
    expect(runnerAt(event.rules, route, 400).share).toBe(0.5);
  });

  test("is stepped through the arrivals and departures of all routes", () => {
    expect(momentsOf([best, run([0, 2, 0])])).toEqual([0, 180, 200, 240, 400, 410, 610]);
  });

  test("follows a leg that bends, at an even speed", () => {
    const leg = [
      { x: 0, y: 0 },
      { x: 30, y: 0 },
      { x: 30, y: 10 },
    ];
    expect(partOfLine(leg, 0.5).at(-1)).toEqual({ x: 20, y: 0 });
    expect(partOfLine(leg, 0.875)).toEqual([leg[0], leg[1], { x: 30, y: 5 }]);
    expect(partOfLine(leg, 1)).toEqual(leg);
    expect(partOfLine([], 0.5)).toEqual([]);
  });
});

test("a window is open at both its ends, and a control without one always", () => {
  const states = [239.9, 240, 300, 300.9, 301].map((time) => windowAt(event.controls[0], time).state);
  expect(states).toEqual(["not-yet-open", "open", "open", "open", "closed"]);
  expect([0, 240, 301].map((time) => countOpen(event.controls, time))).toEqual([1, 2, 1]);
});
