import { describe, expect, it } from "vitest";
import {
  addTier,
  changeTier,
  removeTier,
  setEarlyBonus,
  setNeverNegative,
  setPenalty,
  setPenaltyPer,
  setPenaltyRate,
} from "../../src/event/edits/ruleEdits";
import { emptyEvent } from "../../src/event/event";
import { latenessOf } from "../../src/event/lateness";
import { presets } from "../../src/event/presets";
import { penaltyAt } from "../../src/rules/penalty";

const started = emptyEvent("Late");
const full = setPenaltyPer(started, "full");

describe("a penalty per full minute", () => {
  it("costs the rate for each whole minute late, at every second", () => {
    for (let late = 0; late < 600; late++)
      expect(penaltyAt(full.rules, 3600 + late)).toBe(10 * Math.floor(late / 60));
  });

  it("is recognised again, even at a rate of 0, and can be taken back", () => {
    expect(latenessOf(full.rules)).toEqual({ rate: 10, per: "full", tiers: [] });
    expect(latenessOf(setPenaltyRate(full, 0).rules)).toEqual({ rate: 0, per: "full", tiers: [] });
    expect(setPenaltyPer(full, "started")).toStrictEqual(started);
  });

  it("goes on in full minutes in a new tier, which is the first that the setter sees", () => {
    const tiered = changeTier(addTier(full), 0, { points: 20 });
    expect([359, 360, 419, 420].map((late) => penaltyAt(tiered.rules, 3600 + late))).toEqual([
      50, 70, 70, 90,
    ]);
    expect(removeTier(tiered, 0)).toStrictEqual(full);
  });

  it("is refused beside a tier that begins within the first minute", () => {
    const atOnce = setPenalty(started, 0, [{ from: 0, points: 1, every: 240 }]);
    expect(() => setPenaltyPer(atOnce, "full")).toThrow("no tier can begin before 1:00 late");
  });

  it("keeps its rate under the rogaining preset", () => {
    const { rules } = presets.find(({ title }) => title === "Rogaining")!.apply(full);
    expect(latenessOf(rules)).toEqual({ rate: 10, per: "started", tiers: [] });
  });
});

it("an early bonus and a floor at zero leave no field when they are turned off", () => {
  const on = setNeverNegative(setEarlyBonus(started, 2), true);
  expect(on.rules).toMatchObject({ earlyBonusPerMinute: 2, neverNegative: true });
  expect(setNeverNegative(setEarlyBonus(on, 0), false)).toStrictEqual(started);
});
