import { expect, test } from "vitest";
import { nearestPace } from "../../../src/insight/review/paceGrid";
import { sharedFactors } from "../../../src/insight/review/sharedFactors";
import { reviewOf, ringEvent, runner } from "./ringEvent";

const spread = (count) => Array.from({ length: count }, (_, index) => 0.65 * 2.6 ** (index / count));

test("in a small field everybody keeps their own pace", () => {
  const own = [...spread(20).map(nearestPace), undefined];
  expect(sharedFactors(own)).toEqual(own);
});

test("a large field shares at most 20 paces, each within 3.5% of the runner's own", () => {
  const own = spread(150).map(nearestPace);
  const shared = sharedFactors(own);
  expect(new Set(own).size).toBeGreaterThan(40);
  expect(new Set(shared).size).toBeLessThanOrEqual(20);
  expect(Math.max(...shared.map((pace, index) => Math.abs(pace / own[index] - 1)))).toBeLessThan(0.035);
});

test("nobody is held to a shared pace at which their own score is out of reach", async () => {
  const runners = spread(60).map((factor, index) => runner(`r${index}`, "12345678", { factor }));
  const { ranking, splits, best } = await reviewOf(ringEvent({ rules: { penaltyPerMinute: 1 } }), runners);
  expect(splits.factors).not.toEqual(sharedFactors(splits.ownFactors));
  expect(splits.factors).not.toEqual(splits.ownFactors);
  for (const line of ranking)
    expect(best.get(splits.factors[line.runner]).score).toBeGreaterThanOrEqual(line.score);
});
