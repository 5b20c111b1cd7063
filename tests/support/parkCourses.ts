import { setResults } from "../../src/event/edits/resultEdits";
import { eventFromJson } from "../../src/formats/eventJson";
import { smallFieldJson, steadyRunner } from "./smallField";

/** Every leg takes 100 s. Long's best is all three controls for 60. Short has 32 at 45 and no 33, so its best is 55 at 5:00. */
export const parkCoursesJson = {
  ...smallFieldJson,
  version: 2,
  courses: [
    { name: "Long" },
    { name: "Short", rules: { timeLimit: 300 }, controls: { 32: { points: 45 }, 33: null } },
  ],
};

/** Astrid ran Long, Bruno and Chloe ran Short, and the class of Dag and Eva names no course. */
export const classRunners = [
  steadyRunner("Astrid", ["31", "32", "33"], 100, { class: "LONG" }),
  steadyRunner("Bruno", ["32"], 100, { class: "short" }),
  steadyRunner("Chloe", ["31", "32"], 100, { class: "W16", course: "Short" }),
  steadyRunner("Dag", ["33", "32"], 100, { class: "Open" }),
  steadyRunner("Eva", ["31"], 100, { class: "Open" }),
];

export const classSplits = [
  "runner,class,course,code,seconds",
  ...classRunners.flatMap(({ name, class: group, course = "", punches = [], finishTime }) =>
    [...punches, { code: "S", time: finishTime }].map(({ code, time }) =>
      [name, group, course, code, time].join(),
    ),
  ),
].join("\n");

export const parkCourses = (changes = {}) => eventFromJson({ ...parkCoursesJson, ...changes });

export const withClassResults = (runners = classRunners, changes = {}, more = {}) =>
  setResults(parkCourses(changes), { format: "Test", runners, ...more });
