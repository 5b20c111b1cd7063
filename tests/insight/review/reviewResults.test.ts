import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { setLearned } from "../../../src/event/edits/learnedEdits";
import { eventFromJson, readEventText } from "../../../src/formats/eventJson";
import { readResults } from "../../../src/formats/results/readResults";
import { firstReview } from "../../../src/insight/review/firstReview";
import { courseInWords } from "../../../src/report/courseWords";
import { header } from "../../support/cases";
import { sharedRuns } from "../../support/realRuns";
import { reviewOf, ringEvent, runner } from "./ringEvent";

const field = [
  runner("Runner 1", "123", { factor: 1 }),
  runner("Runner 2", "1232", { factor: 1.2 }),
  runner("Runner 3", "12", { factor: 1.4 }),
];

describe("a review of the course", () => {
  test("counts each runner once at a control and on a leg, with the median runner's time", async () => {
    const { controls, splits } = await reviewOf(ringEvent({ controls: { 3: { closes: 330 } } }), field);
    expect(controls.slice(1, 4)).toEqual([
      { code: "2", visits: 3, scored: 3 },
      { code: "3", visits: 2, scored: 1 },
      { code: "4", visits: 0, scored: 0 },
    ]);
    expect(splits.factors).toEqual([1, 1.2, 1.4]);
    expect(splits.legRuns.slice(0, 3)).toEqual([
      { from: "S", to: "1", runners: 3, seconds: 120, estimate: 120 },
      { from: "1", to: "2", runners: 3, seconds: 120, estimate: 120 },
      { from: "2", to: "S", runners: 2, seconds: 240, estimate: 240 },
    ]);
  });

  test("tells the setter what nobody took, who came nearest, and how true the leg times were", async () => {
    const event = ringEvent({ controls: { 3: { closes: 10 } }, rules: { penaltyPerMinute: 100 } });
    expect(courseInWords(event, await reviewOf(event, field))).toEqual([
      "Nobody went to controls 4, 5, 6, 7 and 8.",
      "Control 3 was shut for all who came.",
      "Nobody cleared the course. Runner 3 came nearest, with 2 of 8 controls and 20 of 80 points.",
      "The median runner scored 67% of the best possible at their own pace.",
      "The median runner took 20% longer than the event's leg times. Allowing for that, half of the 2 legs that three or more ran were within 0%, and nine in ten within 0%.",
    ]);
  });

  test("says who cleared it", () => {
    const runners = [runner("a", "12345678"), runner("b", "12345678", { factor: 1.1 })];
    expect(courseInWords(ringEvent(), firstReview(ringEvent(), runners))).toEqual([
      "Every control was visited.",
      "2 runners cleared the course, 1 of them within the time limit.",
    ]);
  });

  test("results with totals only give a ranking and no more", async () => {
    const review = await reviewOf(ringEvent(), [{ name: "a", status: "finished", official: { score: 5 } }]);
    expect([review.ranking[0].place, review.splits, courseInWords(ringEvent(), review)]).toEqual([
      1,
      undefined,
      [],
    ]);
  });

  test("a review that is stopped has the ranking, and goes on to the same end", async () => {
    const stopped = await reviewOf(ringEvent(), field, { signal: AbortSignal.abort() });
    expect([stopped.ranking.length, stopped.best.size]).toEqual([3, 0]);
    expect((await reviewOf(ringEvent(), field, { earlier: stopped })).best).toEqual(
      (await reviewOf(ringEvent(), field)).best,
    );
  });

  test("stands on what the results teach, and on the same legs once the event has learned them", async () => {
    const event = eventFromJson({
      ...header("Estimated"),
      rules: { timeLimit: 900, penaltyPerMinute: 10 },
      start: { code: "S", position: { x: 0, y: 0 } },
      controls: ["1", "2", "3"].map((code) => ({
        code,
        points: 10,
        position: { x: 50 * Number(code), y: 0 },
      })),
    });
    const first = await reviewOf(event, field);
    expect(Math.abs(first.splits.legs.seconds[1] / 120 - 1)).toBeLessThan(0.05);
    const again = await reviewOf(setLearned(event, first.splits.learning), field);
    expect(again.splits).toMatchObject({
      learning: undefined,
      factors: first.splits.factors,
      estimates: { isFitted: true },
    });
    expect(again.splits.legs.seconds).toEqual(first.splits.legs.seconds);
  });
});

describe.skipIf(!existsSync(sharedRuns))("real events", () => {
  test.each([
    ["trent-park", "place"],
    ["moscow-rogaine", "score"],
  ])("on %s, 97 in 100 agree with the official %s", async (name, figure) => {
    const read = (file) => readFileSync(join(sharedRuns, name, file));
    const event = readEventText(String(read("event.json")));
    const { runners } = await readResults([{ name: "splits.csv", bytes: read("splits.csv") }], event);
    const rows = String(read("runners.csv"))
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((row) => row.split(","));
    const ours = new Map(firstReview(event, runners).ranking.map((line) => [line.result.name, line[figure]]));
    const agreeing = rows.filter((row) => ours.get(row[0]) === Number(row[3]));
    expect(agreeing.length / rows.length).toBeGreaterThanOrEqual(0.97);
  });
});
