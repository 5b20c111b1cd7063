import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { twoControls } from "../support/twoControls";
import { answer, derivedPage, found, settle } from "./derivedPage";

let page, jobs;
const state = () => page.derived().solution;
const isCurrent = () => state().value.event === page.event();
const setLimit = (timeLimit) =>
  page.edit("Limit", (event) => ({ ...event, rules: { ...event.rules, timeLimit } }));

async function reply(solution) {
  await settle();
  await answer(jobs.at(-1), solution);
}

beforeEach(async () => {
  page = await derivedPage(twoControls());
  ({ jobs } = page);
  vi.useFakeTimers();
  await settle();
});
afterEach(() => vi.useRealTimers());

test("edits cancel the search, and only the latest is searched, from the last route", async () => {
  jobs[0].onProgress(found(30, 50));
  setLimit(700);
  setLimit(800);
  expect(jobs[0].signal.aborted).toBe(true);
  await reply(found(30, 50));
  expect(jobs).toHaveLength(2);
  expect(jobs[1].input).toMatchObject({
    seconds: 30,
    lastRoute: ["32"],
    race: { rules: { timeLimit: 800 } },
  });
});

test("a late answer for an older state is not shown as current", async () => {
  jobs[0].onProgress(found(30, 50));
  setLimit(700);
  await reply(found(40));
  expect(state()).toMatchObject({ status: "running", value: { solution: { score: 30 } } });
  expect(isCurrent()).toBe(false);
});

test("a new name neither disturbs the search nor makes its answer stale", async () => {
  jobs[0].onProgress(found(30, 50));
  page.edit("Rename", (event) => ({ ...event, name: "Autumn" }));
  expect(isCurrent()).toBe(true);
  await reply(found(40));
  expect(jobs).toHaveLength(1);
  expect(jobs[0].signal.aborted).toBe(false);
  expect(isCurrent()).toBe(true);
});

test("a changed leg is searched again", async () => {
  await reply(found(40));
  page.edit("Legs", (event) => ({ ...event, legs: new Map() }));
  expect(isCurrent()).toBe(false);
  await settle();
  expect(jobs).toHaveLength(2);
});

test("undo brings back a proven route without a search", async () => {
  await reply(found(40));
  setLimit(700);
  await reply(found(50));
  page.undo();
  expect(state()).toMatchObject({ status: "done", value: { solution: { score: 40 } } });
  expect(isCurrent()).toBe(true);
});

test("another event starts with no result", async () => {
  await reply(found(40));
  page.showEvent("two", twoControls({ legs: {} }));
  expect(state().value).toBeUndefined();
});

test("searching longer never shows a worse route or bound, and together they can make a proof", async () => {
  page.stopSearch();
  expect(jobs[0].signal.aborted).toBe(true);
  await reply(found(30, 40));
  page.searchLonger();
  await settle();
  expect(jobs[1].input.seconds).toBe(120);
  jobs[1].onProgress(found(20, 50));
  expect(state().value.solution).toMatchObject({ score: 30, upperBound: 40, status: "best-found" });
  await reply(found(40, 50));
  expect(state().value.solution).toMatchObject({ score: 40, upperBound: 40, status: "optimal" });
});

test("a search that breaks off is restarted once, then waits for the user", async () => {
  for (const attempt of [0, 1]) {
    jobs[attempt].reject(new Error("The background worker failed."));
    await settle();
  }
  expect(jobs).toHaveLength(2);
  expect(state()).toMatchObject({ status: "failed", failure: "The background worker failed." });
  page.retrySearch();
  await reply(found(40));
  expect(state()).toMatchObject({ failure: undefined, value: { solution: { score: 40 } } });
});

test("the progress is kept through a new name and a longer search, and begins anew with another race", async () => {
  const figures = () => state().value.progress.map(({ score, bound }) => [score, bound]);
  jobs[0].onProgress(found(20, 50));
  page.edit("Rename", (event) => ({ ...event, name: "Autumn" }));
  await reply(found(30, 50));
  page.searchLonger();
  await reply(found(40));
  expect([...new Set(figures().map(String))]).toEqual(["20,50", "30,50", "40,40"]);
  const times = state().value.progress.map(({ seconds }) => seconds);
  expect(times).toEqual(times.toSorted((one, other) => one - other));
  setLimit(700);
  await reply(found(50));
  expect(figures()).toEqual([[50, 50]]);
});

test("a search that rests is still under way, and goes on when it is resumed", async () => {
  await settle();
  page.restSearch();
  expect(jobs[0].signal.aborted).toBe(true);
  await reply(found(30, 50));
  expect([state().status, jobs.length]).toEqual(["running", 1]);
  page.resumeSearch();
  await reply(found(40));
  expect([state().status, state().value.solution.score, jobs.length]).toEqual(["done", 40, 2]);
});
