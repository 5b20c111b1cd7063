import { describe, expect, test } from "vitest";
import { clubEvent } from "../support/cases";
import { hasPublishedInstances, publishedEvent } from "../support/publishedInstances";
import { bestScore } from "../support/referee";
import { provenScore } from "../support/solveEvent";

describe.skipIf(!hasPublishedInstances)("published instances (skipped without TIME_O_DATA)", () => {
  test.each(Object.entries({ c101: 320, r101: 198, rc101: 219, pr01: 308, "tsi2-45": 450 }))(
    "proves %s at %i",
    async (name, score) => {
      expect(await provenScore(publishedEvent(name))).toBe(score);
    },
  );
});

describe("our own events in the two published shapes, where nobody may be late", () => {
  const rules = { timeLimit: 1800, penaltyPerMinute: 0, cutoff: 1800 };
  const eventWith = (windowShare) => ({
    ...clubEvent({ controls: 13, minutes: 30, windowShare, seed: 7 }),
    rules,
  });

  test("proves one with a window on every control", async () => {
    const event = eventWith(1);
    expect(await provenScore(event)).toBe(bestScore(event));
  });

  test("proves one with no windows and a separate finish", async () => {
    const { controls, ...rest } = eventWith(0);
    const event = { ...rest, finish: { code: controls[0].code }, controls: controls.slice(1) };
    expect(await provenScore(event)).toBe(bestScore(event));
  });
});
