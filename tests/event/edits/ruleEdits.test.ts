import { expect, test } from "vitest";
import {
  addTier,
  changeRules,
  changeRunner,
  changeTier,
  removeTier,
  renameEvent,
  setCutoff,
  setTimeLimit,
} from "../../../src/event/edits/ruleEdits";
import { emptyEvent, runnerOf } from "../../../src/event/event";

// 60 minutes, 10 points a minute.
const event = emptyEvent("Club night");
const twoTiers = addTier(addTier(event));

test("a cutoff stays 30 minutes after a limit that changes", () => {
  expect(setTimeLimit(setCutoff(event, 5400), 2700).rules).toMatchObject({ timeLimit: 2700, cutoff: 4500 });
  expect(setTimeLimit(event, 2700).rules.cutoff).toBeUndefined();
});

test("a cutoff before the limit is refused with what was probably meant", () => {
  expect(() => setCutoff(event, 1800)).toThrow("For 30:00 late, type 90:00.");
  expect(setCutoff(event, 3600).rules.cutoff).toBe(3600);
});

test("an empty name and a limit of 0 are refused", () => {
  expect(() => renameEvent(event, "  ")).toThrow("needs a name");
  expect(() => setTimeLimit(event, 0)).toThrow("more than 0");
});

test("an entry that changes nothing gives the same event, and so no undo step", () => {
  expect(setTimeLimit(event, 3600)).toBe(event);
  expect(renameEvent(event, " Club night ")).toBe(event);
  expect(changeRules(event, { startClock: undefined })).toBe(event);
  expect(changeRunner(event, { pace: undefined })).toBe(event);
  expect(changeTier(twoTiers, 0, { from: 300 })).toBe(twoTiers);
});

test("a new tier begins five minutes after the last and is one point dearer", () => {
  expect(twoTiers.rules.penaltyTiers).toEqual([
    { from: 300, points: 11, every: 60 },
    { from: 600, points: 12, every: 60 },
  ]);
});

test("tiers stay sorted, and no two begin together", () => {
  expect(changeTier(twoTiers, 0, { from: 900 }).rules.penaltyTiers?.map((tier) => tier.points)).toEqual([
    12, 11,
  ]);
  expect(() => changeTier(twoTiers, 0, { from: 600 })).toThrow("Another tier begins at 10:00 late.");
});

test("removing the last tier leaves no empty list", () => {
  expect(removeTier(twoTiers, 0).rules.penaltyTiers).toEqual([{ from: 600, points: 12, every: 60 }]);
  expect(removeTier(addTier(event), 0).rules.penaltyTiers).toBeUndefined();
});

test("a runner's figure that is cleared goes back to its default", () => {
  const fast = changeRunner(event, { pace: 300, punch: 5 });
  expect(runnerOf(changeRunner(fast, { pace: undefined }))).toEqual({ pace: 480, climb: 8, punch: 5 });
});
