import { expect, test } from "vitest";
import { timeStyleOf } from "../../../src/event/times";
import { eventFromJson } from "../../../src/formats/eventJson";
import { describeStep } from "../../../src/insight/present/describeStep";
import { traceSearch } from "../../../src/insight/present/traceSearch";
import { awkwardEvent, clubEvent } from "../../support/cases";
import { measuredRace } from "../../support/measured";
import { bestScore } from "../../support/referee";
import { twoControlsJson } from "../../support/twoControls";

const trace = (json) => traceSearch(measuredRace(eventFromJson(json)));
const wordsOf = (steps) => steps.map((_, index) => describeStep(steps, index, timeStyleOf(undefined, false)));

test("tells each choice, cut and step back on two controls", () => {
  const words = wordsOf(trace(twoControlsJson));
  expect(words.map(({ headline }) => headline)).toEqual([
    "Begin at the start",
    "The score to beat: 0",
    // 32 comes first, as it pays more for each second. After it, 31 has closed.
    "Choose 32",
    "A new best: 30",
    "Cut: cannot beat 30",
    "Step back to the start",
    "Choose 31",
    "Choose 32",
    "A new best: 40",
    "Cut: cannot beat 40",
    "Step back to 31",
    "Step back to the start",
    "Proven best: 40",
  ]);
  expect(words[2].reason).toBe("Punched at 3:20, which brings the points to 30. It is now too late for 31.");
});

test("ends with the score that brute force finds, and what it says on the way holds", () => {
  const kinds = new Set();
  for (let seed = 0; seed < 150; seed++) {
    const event = awkwardEvent(seed);
    const [steps, best] = [trace(event), bestScore(event)];
    if (steps === "too-large") continue;
    if (best === null || best === -Infinity) {
      expect(steps).toBe("no-route");
      continue;
    }
    expect(steps.at(-1).best.score + 0, event.name).toBe(best + 0);
    expect(steps.filter((step) => step.kind === "cut-bound" && step.bound > step.best.score)).toEqual([]);
    expect(JSON.stringify(wordsOf(steps))).not.toMatch(/undefined|NaN|Infinity/);
    for (const { kind } of steps) kinds.add(kind);
  }
  expect(kinds.size, "every kind of step was met").toBe(8);
});

test.each([
  ["controls", 13, 5],
  ["steps", 12, 45],
])("refuses an event with too many %s", (_, controls, minutes) => {
  expect(trace(clubEvent({ controls, minutes, windowShare: 0, seed: 1 }))).toBe("too-large");
});
