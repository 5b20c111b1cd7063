import { expect, test } from "vitest";
import { removeGround } from "../../../src/event/edits/groundEdits";
import { recodeLearned, removeLearned, setLearned } from "../../../src/event/edits/learnedEdits";
import { readEventText, writeEventText } from "../../../src/formats/eventJson";
import { isLearnedFrom } from "../../../src/legs/learned/isLearnedFrom";
import { learnLegs } from "../../../src/legs/learned/learnLegs";
import { LegMeasurer } from "../../../src/legs/LegMeasurer";
import { learnedInWords } from "../../../src/report/learnedWords";
import { runToEnd } from "../../../src/work/work";
import { lakeRunners, mappedLake } from "../../support/mappedLake";

const learn = (event) => setLearned(event, runToEnd(learnLegs(event, lakeRunners, new LegMeasurer())));
const taught = learn(mappedLake);

test("an event knows the results that it has learned from, also from its file", () => {
  const read = readEventText(writeEventText(taught));
  expect(isLearnedFrom(read, lakeRunners)).toBe(true);
  expect(read.learned.trial).toEqual({ ...taught.learned.trial, runners: 4, legs: 5 });
  expect(isLearnedFrom(taught, lakeRunners.slice(1))).toBe(false);
  expect(isLearnedFrom(removeLearned(taught), lakeRunners)).toBe(false);
});

test("other names, other codes and another order leave them the same results", () => {
  const recoded = (code) => (code === "31" ? "131" : code);
  const others = lakeRunners.toReversed().map((runner) => ({
    ...runner,
    name: "",
    punches: runner.punches.map(({ code, time }) => ({ code: recoded(code), time })),
  }));
  expect(isLearnedFrom(recodeLearned(taught, recoded), others)).toBe(true);
});

test("once an edit has dropped some of what they taught, they can teach again", () => {
  const without31 = recodeLearned(taught, (code) => (code === "31" ? undefined : code));
  expect(isLearnedFrom(without31, lakeRunners)).toBe(false);
  expect(isLearnedFrom(removeGround(taught), lakeRunners)).toBe(false);
});

test("what made-up results taught says so, also when they are gone", () => {
  const { learned } = learn({ ...mappedLake, results: { format: "", madeUp: true, runners: lakeRunners } });
  expect(learnedInWords(learned)).toBe("10 legs were learned from the made-up results of 8 runners.");
  expect(learnedInWords(taught.learned)).not.toContain("made-up");
});
