import { expect, test } from "vitest";
import { latestFinishCosting, penaltyAt } from "../../src/rules/penalty";
import { awkwardEvent } from "../support/cases";
import * as referee from "../support/referee";

const hour = { timeLimit: 3600, penaltyPerMinute: 10 };
const tiered = {
  ...hour,
  penaltyTiers: [
    { from: 90, points: 25, every: 30 },
    { from: 300, points: 1, every: 240 },
  ],
};

test.each([
  [-3600, 0],
  [0, 0],
  [1, 10],
  [60, 10],
  [61, 20],
])("every started minute counts: %i s late cost %i", (late, penalty) => {
  expect(penaltyAt(hour, 3600 + late)).toBe(penalty);
});

test.each([
  [90, 2 * 10],
  [91, 2 * 10 + 25],
  [120, 2 * 10 + 25],
  [121, 2 * 10 + 2 * 25],
  [300, 2 * 10 + 7 * 25],
  [301, 2 * 10 + 7 * 25 + 1],
  [541, 2 * 10 + 7 * 25 + 2],
])("each tier counts its own started steps: %i s late cost %i", (late, penalty) => {
  expect(penaltyAt(tiered, 3600 + late)).toBe(penalty);
});

test("a tier from 0 replaces the rate per minute", () => {
  expect(penaltyAt({ ...hour, penaltyTiers: [{ from: 0, points: 1, every: 240 }] }, 3600 + 241)).toBe(2);
});

test("agrees with the referee on awkward rules", () => {
  const times = Array.from({ length: 2000 }, (_, time) => time);
  for (let seed = 0; seed < 100; seed++) {
    const { rules } = awkwardEvent(seed);
    expect(times.filter((time) => penaltyAt(rules, time) !== referee.penaltyAt(rules, time))).toEqual([]);
  }
});

test.each([
  [0, 9999, 3600],
  [19, 9999, 3660],
  [20, 9999, 3690],
  [45, 9999, 3720],
  [45, 3700, 3700],
  [0, 100, 100],
])("the latest finish for at most %i points, up to %i s, is at %i s", (penalty, horizon, finishTime) => {
  expect(latestFinishCosting(tiered, penalty, horizon)).toBe(finishTime);
});
