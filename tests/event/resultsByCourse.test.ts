import { expect, test } from "vitest";
import { asCourse } from "../../src/event/courses";
import { removeCourse, renameCourse } from "../../src/event/edits/courseEdits";
import { setLearned } from "../../src/event/edits/learnedEdits";
import { matchClasses, withoutNames } from "../../src/event/edits/resultEdits";
import { classesWithoutCourse, courseCalled, runnersOn } from "../../src/event/resultsByCourse";
import { eventFromJson, writeEventText } from "../../src/formats/eventJson";
import { readResults } from "../../src/formats/results/readResults";
import { reviewResults } from "../../src/insight/review/reviewResults";
import { splitsOnCourses } from "../../src/legs/learned/splitsOnCourses";
import { withoutCourseInWords } from "../../src/report/classWords";
import { steadyRunner } from "../support/smallField";
import { classRunners, parkCourses, withClassResults } from "../support/parkCourses";

const namesOn = (whole, course) => runnersOn(whole, course).map(({ name }) => name);
const open = [{ class: "Open" }];
const read = (text, course?) =>
  readResults([{ name: "results", bytes: new TextEncoder().encode(text) }], parkCourses(), course);

test.each([
  ["m 21-long", "M21 Long"],
  ["3 HOUR", "3-hour"],
  ["1,5 h", "1.5 h"],
  ["15h", undefined],
  ["45", undefined],
  ["a b", undefined],
  ["A-B", "A-B"],
  ["--", undefined],
])("the class %s finds the course %s", (name, found) => {
  const courses = ["M21 Long", "3-hour", "1.5 h", "45+", "A-B", "AB", "?"].map((name) => ({ name }));
  expect(courseCalled(courses, name)?.name).toBe(found);
});

test("runners find their course by class or by the file's word, and the others are counted", () => {
  const whole = withClassResults();
  expect([namesOn(whole, "Long"), namesOn(whole, "Short")]).toEqual([["Astrid"], ["Bruno", "Chloe"]]);
  expect(withoutCourseInWords(classesWithoutCourse(whole))).toBe(
    "2 runners have no course, and are in no ranking: Open.",
  );
  expect(runnersOn({ ...whole, name: "Renamed" }, "Short")).toBe(runnersOn(whole, "Short"));
});

test("the user's match comes before a name, and is kept in a file, also without the runners' names", () => {
  const whole = matchClasses(matchClasses(withClassResults(), open, "Long"), [{ class: "short" }], undefined);
  const reopened = (event) => eventFromJson(JSON.parse(writeEventText(event)));
  expect(namesOn(reopened(whole), "Long")).toEqual(["Astrid", "Dag", "Eva"]);
  expect(namesOn(reopened(withoutNames(whole)), "Short")).toEqual(["Runner 3"]);
  expect(namesOn(reopened(withoutNames(whole)), "Long")).toHaveLength(3);
});

test("runners follow their course to a new name", () => {
  expect(namesOn(renameCourse(withClassResults(), "Short", "Sprint"), "Sprint")).toEqual(["Bruno", "Chloe"]);
});

test("the runners of a deleted course are not scored by the one that is left", () => {
  expect(namesOn(removeCourse(withClassResults(), "Short"), "Long")).toEqual(["Astrid"]);
  expect(removeCourse(withClassResults(classRunners.slice(0, 1)), "Short").courses).toBeUndefined();
});

test("made-up runners who find no course are on the first", () => {
  expect(namesOn(withClassResults(classRunners, {}, { madeUp: true }), "Long")).toEqual([
    "Astrid",
    "Dag",
    "Eva",
  ]);
});

test("a runner without a class is taken to have run the course that they are brought to", async () => {
  const { runners, notes } = await read("runner,code,seconds\nAda,31,100\nAda,S,200", "Short");
  expect(runners[0].course).toBe("Short");
  expect(notes).toContain("1 runner without a class is taken to have run Short.");
});

test("an IOF result list names the course of a class, or of one runner", async () => {
  const person = (name, course) =>
    `<PersonResult><Person><Name><Given>${name}</Given></Name></Person><Result><Time>200</Time><Status>OK</Status>${course}</Result></PersonResult>`;
  const { runners } = await read(
    `<ResultList iofVersion="3.0"><ClassResult><Class><Name>W16</Name></Class><Course><Name>Short</Name></Course>
    ${person("Ada", "")}${person("Bea", "<Course><Name>Long</Name></Course>")}</ClassResult></ResultList>`,
  );
  expect(runners.map(({ course }) => course)).toEqual(["Short", "Long"]);
});

test("a wait is judged by the runner's own course", () => {
  const courses = [{ name: "Long" }, { name: "Short", controls: { 31: null, 32: { opens: 100 } } }];
  const runners = ["Short", "Long", "Open"].map((name) => steadyRunner(name, ["32"], 100, { class: name }));
  const splits = splitsOnCourses(withClassResults(runners, { courses }), runners);
  // Of four places, leg 2 leads from S to 32 and leg 8 back.
  expect(splits.map(({ runner, leg }) => `${runner}:${leg}`)).toEqual(["0:8", "1:2", "1:8", "2:2", "2:8"]);
});

test("a review scores one course's runners by it, on legs that all runners teach", async () => {
  const reviewOf = (whole) =>
    reviewResults(asCourse(whole, whole.courses[1]), runnersOn(whole, "Short"), { whole });
  const whole = withClassResults(classRunners, { legs: {} });
  const { ranking, splits, best } = await reviewOf(whole);
  expect(ranking.map(({ result, score }) => [result.name, score])).toEqual([
    ["Chloe", 55],
    ["Bruno", 45],
  ]);
  expect(splits.legs.codes).toEqual(["S", "31", "32"]);
  expect(splits.learning.learned.runners).toBe(5);
  expect(splits.learning.learned.legs).toContainEqual(expect.objectContaining({ from: "32", to: "33" }));
  expect(best.get(splits.factors[1]).status).toBe("optimal");
  expect((await reviewOf(setLearned(whole, splits.learning))).splits.learning).toBeUndefined();
});

test("a course that nobody ran still learns from the others", async () => {
  const whole = withClassResults(classRunners.slice(3), { legs: {} });
  const { ranking, splits } = await reviewResults(asCourse(whole), [], { whole });
  expect([ranking, splits.learning.learned.runners]).toEqual([[], 2]);
});
