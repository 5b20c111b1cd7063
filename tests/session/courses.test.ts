import { afterEach, expect, test, vi } from "vitest";
import { asCourse, courseEvent } from "../../src/event/courses";
import { addCourse, moveCourse, removeCourse, renameCourse } from "../../src/event/edits/courseEdits";
import { movePlace, renamePlace } from "../../src/event/edits/placeEdits";
import { setTimeLimit } from "../../src/event/edits/ruleEdits";
import { planOn, plansAfterEdit } from "../../src/features/courses/coursePlans";
import { eventFromJson, writeEventText } from "../../src/formats/eventJson";
import { readEventFragment, writeEventFragment } from "../../src/formats/link/eventLink";
import { withCarriedWays } from "../../src/formats/link/withCarriedWays";
import { emptyPlan } from "../../src/insight/plan/plan";
import { followRenaming } from "../../src/insight/plan/planEdits";
import { LegMeasurer } from "../../src/legs/LegMeasurer";
import { clubEvent, withMoreRules } from "../support/cases";
import { legsOf } from "../support/measured";
import { osmFile, streetEvent, village, villagePlaces } from "../support/osmFile";
import { waysOver } from "../support/terrain";
import { twoCoursesJson } from "../support/twoCourses";
import { answer, derivedPage, fence, found, settle } from "./derivedPage";

const two = (more = {}) => eventFromJson({ ...twoCoursesJson, ...more });

async function open(event) {
  const page = await derivedPage(event);
  vi.useFakeTimers();
  await settle();
  return { ...page, state: page.useEventStore.getState };
}

afterEach(() => vi.useRealTimers());

test("an event without courses is its own whole, and a course is the same object each time", async () => {
  const page = await open(two());
  const long = page.event();
  page.openCourse("Short");
  page.openCourse("Long");
  expect(page.event()).toBe(long);
  page.showEvent("other", long);
  expect(page.state().whole).toBe(page.event());
});

test("undo labels say which courses changed, and undo and redo show the course that was edited", async () => {
  const page = await open(two());
  page.edit("Limit", (event) => setTimeLimit(event, 2000));
  page.openCourse("Short");
  page.edit("Move", (event) => movePlace(event, "31", { x: 5, y: 5 }));
  page.setEditScope("all");
  page.edit("Limit", (event) => setTimeLimit(event, 1000));
  expect(page.state().past.map(({ label }) => label)).toEqual([
    "Limit (Long)",
    "Move",
    "Limit (all courses)",
  ]);
  const after = (step) => (step(), `${page.state().course} ${page.event().rules.timeLimit}`);
  expect([page.undo, page.undo, page.undo, page.redo, page.redo].map(after)).toEqual([
    "Short 900",
    "Short 900",
    "Long 1800",
    "Long 2000",
    "Short 900",
  ]);
});

test("legs are measured once for all places, and take the same time on every course", async () => {
  const whole = two({ terrain: [fence] });
  const page = await open(whole);
  await answer(page.jobs[0], waysOver(new LegMeasurer(), page.jobs[0].input));
  page.openCourse("Short");
  await settle();
  const [{ codes, seconds }, all] = [page.derived().legs.value, legsOf(whole)];
  expect([page.jobsOf("legs").length, codes]).toEqual([1, ["S", "31", "32", "33"]]);
  expect([...seconds]).toEqual(
    [0, 1, 2, 3].flatMap((from) => [...all.seconds.slice(from * 5, from * 5 + 4)]),
  );
});

test("a course's answer is back at once, even after an edit of another course", async () => {
  const page = await open(two());
  await answer(page.jobs[0], found(105));
  page.openCourse("Short");
  expect(page.derived().solution.value).toBeUndefined();
  page.edit("Limit", (event) => setTimeLimit(event, 1000));
  await settle();
  await answer(page.jobs.at(-1), found(100));
  page.openCourse("Long");
  expect(page.derived().solution).toMatchObject({ status: "done", value: { solution: { score: 105 } } });
  expect(page.derived().solution.value.event).toBe(page.event());
});

test("a link holds all the courses, and names the one that was open", async () => {
  const fragment = await writeEventFragment({ event: two(), isBestHidden: true, course: "Short" });
  const linked = await readEventFragment(`${fragment}.`);
  expect([fragment.split(".")[2], linked.course, linked.isBestHidden]).toEqual(["plan-2", "Short", true]);
  expect(writeEventText(linked.event)).toBe(writeEventText(two()));
  expect((await readEventFragment(fragment.replace(/2$/, "9"))).course).toBeUndefined();
  expect(await writeEventFragment({ event: two(), isBestHidden: false, course: "Long" })).toMatch(/\.show$/);
});

test("a link keeps several windows, compulsory controls, groups and bonuses", async () => {
  const event = eventFromJson(
    withMoreRules(clubEvent({ controls: 8, minutes: 30, windowShare: 0.5, seed: 1 }), 1, 1),
  );
  const linked = await readEventFragment(await writeEventFragment({ event, isBestHidden: false }));
  expect(writeEventText(linked.event)).toBe(writeEventText(event));
  expect(writeEventText(event)).toMatch(/earlyBonusPerMinute[^]*windows[^]*groups/);
});

test("a link with ground has the legs of every course, whichever was open", async () => {
  const courses = [{ name: "Short", controls: new Map([["32", null]]) }, { name: "Long" }];
  const whole = { ...streetEvent(osmFile(village), villagePlaces), courses };
  const page = await open(whole);
  await answer(page.jobs[0], waysOver(new LegMeasurer(), page.jobs[0].input));
  vi.useRealTimers();
  const event = withCarriedWays(whole, page.derived().legs.value.ways);
  const linked = await readEventFragment(await writeEventFragment({ event, isBestHidden: false }));
  expect(page.derived().legs.value.codes).not.toContain("32");
  expect(legsOf(linked.event).seconds).toEqual(legsOf(whole).seconds);
});

test("a plan stays with its course through new names, a new order, and the way to one course and back", () => {
  const planOf = (...stops) => ({ ...emptyPlan, stops });
  const plans = {
    plan: planOf("33"),
    courses: [
      ["Long", planOf("34")],
      ["Short", planOf("31")],
    ],
  };
  const stops = (before, after, course) =>
    planOn(
      plansAfterEdit(plans, before, after, (plan) => followRenaming(plan, before, after)),
      course,
    ).stops;
  expect(stops(two(), renameCourse(two(), "Short", "Kids"), "Kids")).toEqual(["31"]);
  expect(stops(two(), moveCourse(two(), "Short", 0), "Short")).toEqual(["31"]);
  expect(stops(two(), renamePlace(two(), "34", "99"), "Long")).toEqual(["99"]);
  expect(stops(two(), removeCourse(two(), "Long"), undefined)).toEqual(["31"]);
  expect(stops(courseEvent(two(), "Short"), two(), "Short")).toEqual(["33"]);
  expect(stops(asCourse(two()), addCourse(asCourse(two())), "Course 1")).toEqual(["33"]);
});
