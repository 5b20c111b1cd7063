import { expect, test } from "vitest";
import { checkEvent } from "../../src/event/checkEvent";
import { setTimeLimit } from "../../src/event/edits/ruleEdits";
import { emptyEvent, type TimeOEvent } from "../../src/event/event";
import { presets } from "../../src/event/presets";
import { changesInWords, latenessCosts } from "../../src/report/rulesInWords";

const event: TimeOEvent = {
  ...emptyEvent("Presets"),
  controls: ["57", "104", "901"].map((code) => ({ code, points: 1 })),
};
const apply = (name: string, to = event) => presets.find(({ title }) => title.includes(name))!.apply(to);
/** At 0:01, 2, 5, 10, 15 and 30 minutes late. */
const costs = ({ rules }: TimeOEvent) => latenessCosts(rules).map(({ penalty }) => penalty);

test("rogaining keeps the rate, drops tiers and cuts off at 30 minutes late", () => {
  const rogaine = apply("Rogaining", apply("Falling"));
  expect(costs(rogaine)).toEqual([8, 16, 40, 80, 120, 240]);
  expect(rogaine.rules.cutoff).toBe(5400);
});

test("rising tiers add up to 5, 15, 40 and 190", () => {
  expect(costs(apply("Rising"))).toEqual([1, 2, 5, 5 + 10, 15 + 25, 40 + 150]);
  expect(apply("Rising").rules.cutoff).toBe(5400);
});

test("falling tiers cost 8 and then 1 a minute", () => {
  expect(costs(apply("Falling"))).toEqual([8, 9, 12, 17, 22, 37]);
});

test("1 point per 4 minutes counts started spans", () => {
  expect(costs(apply("per 4 minutes"))).toEqual([1, 1, 2, 3, 4, 8]);
});

test("lateness past the cutoff has no price", () => {
  expect(costs({ ...event, rules: { ...event.rules, cutoff: 3900 } }).slice(2, 4)).toEqual([50, undefined]);
});

test.each([
  ["Points from codes", [50, 100, 900], 10],
  ["ScoreV", [20, 20, 20], 10],
  ["ScoreN", [60, 110, 910], 10],
  ["ScoreQ", [50, 100, 900], 30],
  ["ScoreW", [50, 100, 100], 20],
])("%s gives the points %j and a penalty of %i", (name, points, penalty) => {
  expect(apply(name).controls.map((control) => control.points)).toEqual(points);
  expect(apply(name).rules.penaltyPerMinute).toBe(penalty);
});

test("ScoreW closes only the 9xx controls in the first and last 10 minutes", () => {
  expect(
    apply("ScoreW")
      .controls.map(({ opens, closes }) => [opens, closes])
      .slice(1),
  ).toEqual([
    [undefined, undefined],
    [600, 3000],
  ]);
  expect(() => apply("ScoreW", setTimeLimit(event, 900))).toThrow("at least 20 minutes");
});

test("every preset leaves a valid event, which it would not change again", () => {
  for (const preset of presets) {
    const once = preset.apply(event);
    checkEvent(once);
    expect(changesInWords(event, once)).not.toEqual([]);
    expect(changesInWords(once, preset.apply(once))).toEqual([]);
  }
});

test("the preview names everything that will change", () => {
  const before = apply("Rogaining");
  expect(changesInWords(before, apply("ScoreW", before))).toEqual([
    "Penalty per minute: 20 (now 10)",
    "Cutoff: none (now 90:00)",
    "New points for 3 controls",
    "New windows for 1 control",
  ]);
  expect(changesInWords(event, apply("per 4 minutes"))[1]).toBe(
    "Tiers: 1 per 4 minutes from 0:00 late (now none)",
  );
});
