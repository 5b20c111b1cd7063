import { expect, test } from "vitest";
import { timeStyleOf } from "../../../src/event/times";
import { checkCourses } from "../../../src/insight/overview/checkCourses";
import { courseRacesOf, isSettled } from "../../../src/insight/overview/courseAnswer";
import { verdictOn } from "../../../src/report/overviewRows";
import { legsOf } from "../../support/measured";
import { parkCourses, parkCoursesJson } from "../../support/parkCourses";

const must = { compulsory: true, closes: 100 };
const whole = parkCourses({
  courses: [...parkCoursesJson.courses, { name: "Clash", controls: { 31: must, 32: must } }],
});
const courses = courseRacesOf(whole, legsOf(whole));
const races = courses.map(({ race }) => race);

test("every course has its best score before any is checked, and one without a legal route its cause", async () => {
  const heard = [];
  const answers = await checkCourses(races, { field: [], onProgress: (soFar) => heard.push(soFar) });
  const firstWithCheck = heard.find((soFar) => soFar.some(({ check }) => check));
  expect(firstWithCheck.map(({ best }) => best && best.score)).toEqual([60, 55, null]);
  expect(answers.every(isSettled)).toBe(true);
  const verdicts = courses.map((course, index) =>
    verdictOn(course, answers[index], timeStyleOf(undefined, false)),
  );
  expect(verdicts.map(({ best, finish }) => `${best} ${finish}`)).toEqual([
    "60 6:40",
    "55 5:00",
    "No legal route ",
  ]);
  expect(verdicts[2].findings[0].headline).toMatch(/^Compulsory controls 31 and 32/);
});

test("a stop keeps what is known, and going on asks only for the rest", async () => {
  const stop = new AbortController();
  const onProgress = (soFar) => soFar[0].check?.isComplete && stop.abort();
  const known = await checkCourses(races, { field: [], signal: stop.signal, onProgress });
  expect(known.map(isSettled)).toEqual([true, false, true]);
  const answers = await checkCourses(races, { field: [], known });
  expect(answers[0]).toBe(known[0]);
  expect(answers[1].check.isComplete).toBe(true);
});
